import t from 'tap'
import { asAgent, minute, positionsOf, toldTo } from '../../support/requested-auctions.js'
import { continuous } from '../../support/story.js'

const MARCH = 'GMES 2703'
const market = (lines = [], product = MARCH) =>
  continuous(product, lines, { agents: { I: {}, A: {} } })
const TRADED = ['X buy 10 @ 30.00', 'Y sell 10 @ 30.00']

function request(story, terms = {}) {
  const order = { product: story.product, side: 'buy', quantity: 500, price: 30_000 }
  const input = { agent: 'I', portfolio: '', ...order, opens: minute('10:05'), ...terms }
  return story.operate('requestBlockAuction', input, asAgent('I'))
}
const approve = (story, call = {}) =>
  story.operate('approveBlockAuction', { auction: 1, waive: false, ...call })
function faults(story, terms) {
  request(story, terms)
  return story.market.view.requestedAuctions.live.get(story.outcome.output.auction).block.faults
}

t.test('it runs on an instrumental product, and its trades move to the real one', async (t) => {
  const story = market(['R sell 10 @ 29.00'])
  request(story, { portfolio: 'P' })
  story.product = 'BLOCK 1'
  t.same(approve(story), ['listed'])
  t.same(toldTo(story, 'A'), [
    'Block auction 1 of GMES 2703, to buy 500 MWh/day at 30.00, is called on 2027-01-12 from 10:05 to 10:10, in the product BLOCK 1.',
  ])
  t.same(story.at('10:05'), ['AUC'])
  t.same(story.book(), ['BLOCK 1 buy 500 @ 30.00'])
  story.given(['A sell 300 @ 29.90'])
  t.same(story.at('10:10'), [
    'MAT',
    'auction 300 @ 30.00',
    'trade BLOCK 1/A 300 @ 30.00',
    'remove BLOCK 1 200 expired',
    'UPC',
    'FIN',
    'delisted',
  ])
  const moves = story.events.filter(({ type }) => type === 'tradeCancelled' || type === 'trade')
  t.match(moves.slice(1), [
    { type: 'tradeCancelled', trade: { trade: 1, product: 'BLOCK 1' } },
    { trade: 2, product: MARCH, phase: 'auction', price: 30_000, quantity: 300 },
  ])
  t.same(positionsOf(story, 'I'), ['GMES 2703 P +300 -0'])
  t.same(positionsOf(story, 'A'), ['GMES 2703 A +0 -300'])
  story.product = MARCH
  t.same(story.book(), ['R sell 10 @ 29.00'])
  t.match(story.market.listings.get(MARCH), { phase: 'CON', lastTradePrice: 30_000 })
})

t.test('least sizes count lots', async (t) => {
  for (const [product, least, lot] of [
    ['DA_TVB_We270113', 200, 1],
    [MARCH, 500, 10],
    ['GQES 27Q2', 500, 10],
    ['GSES 27S', 500, 10],
    ['GYES 28', 250, 10],
  ]) {
    const story = market([], product)
    t.same(faults(story, { quantity: least }), [], product)
    t.same(faults(story, { quantity: least - lot }), [`The least size is ${least} MWh/day.`])
  }
})

t.test('the price must beat the best order, or else lie within the band', async (t) => {
  const story = market(TRADED)
  t.same(faults(story, { price: 29_260 }), [])
  t.same(faults(story, { price: 29_250 }), ['The price must be above 29.25.'])
  t.same(faults(story, { side: 'sell', price: 30_740 }), [])
  t.same(faults(story, { side: 'sell', price: 30_750 }), ['The price must be below 30.75.'])
  story.given(['B buy 10 @ 28.00', 'S sell 10 @ 30.10'])
  t.same(faults(story, { price: 28_010 }), [])
  t.same(faults(story, { side: 'sell', price: 30_100 }), ['The price must be below 30.10.'])
  t.same(faults(market(TRADED, 'GYES 28'), { price: 10 }), ['The price must be above 29.50.'])
  t.same(faults(market(TRADED, 'DA_TVB_We270113'), { price: 10 }), [
    'The price must be above 28.00.',
  ])
})

t.test('the operator may waive size and price, but not the hours', async (t) => {
  const story = market()
  request(story, { quantity: 490, opens: minute('11:00') })
  t.same(approve(story), ['deny not_allowed'])
  const waive = (opens, closes) =>
    approve(story, { waive: true, opens: minute(opens), closes: minute(closes) })
  t.same(waive('10:04', '10:20'), ['deny closed'])
  t.same(waive('11:00', '11:04'), ['deny bad_request'])
  t.same(waive('17:40', '17:51'), ['deny closed'])
  t.same(waive('17:45', '17:50'), [])
  t.same(waive('17:45', '17:50'), ['deny not_found'])
})

t.test('requests that cannot be met', async (t) => {
  const story = market()
  t.same(request(story, { product: 'NONE' }), ['deny unknown_product'])
  t.same(request(story, { product: 'GMAES 2702' }), ['deny not_allowed'])
  t.same(request(story, { quantity: 505 }), ['deny bad_quantity'])
  t.same(request(story, { price: 30_001 }), ['deny bad_price'])
  story.at('17:29')
  t.same(request(story, { opens: minute('17:40') }), [])
  story.at('17:30')
  t.same(request(story, { opens: minute('17:40') }), ['deny closed'])
})

t.test("it is cancelled if the initiator's order is refused", async (t) => {
  const story = market([], 'DA_TVB_We270113')
  request(story, { quantity: 20_000, price: 9_000_000 })
  approve(story)
  story.product = 'BLOCK 1'
  t.same(story.send('A sell 10 @ 30.00'), ['refuse A closed'])
  t.same(story.at('10:05'), ['AUC', 'refuse BLOCK 1 operating_limit', 'FIN', 'delisted'])
  t.same(toldTo(story, 'A'), [
    "Block auction 1 is cancelled. The initiator's order could not be entered.",
  ])
})

t.test('a moved Spot trade is owed once', async (t) => {
  const story = market([], 'DA_TVB_We270113')
  request(story, { quantity: 200 })
  approve(story)
  story.product = 'BLOCK 1'
  story.at('10:05')
  story.given(['A sell 100 @ 30.00']).at('10:10')
  t.match(story.market.agents.get('I').account, { openBuys: 0, obligations: 3630_00 })
})

t.test('a result that is never validated makes no trade', async (t) => {
  const story = market()
  request(story)
  approve(story, { validation: true })
  story.product = 'BLOCK 1'
  story.at('10:05')
  t.same(story.given(['A sell 500 @ 30.00']).at('10:10'), ['MAT'])
  story.at('10:40')
  t.equal(toldTo(story, 'A').at(-1), 'Block auction 1 is cancelled. Its result was annulled.')
  t.same(positionsOf(story, 'I'), [])
})

/** A block of 500 at 30.00, in its call from 10:05 to 10:30, with a seller for all of it. */
function running() {
  const story = market()
  request(story)
  approve(story, { closes: minute('10:30') })
  story.product = 'BLOCK 1'
  story.at('10:05')
  return story.given(['A sell 500 @ 30.00'])
}

t.test('it stops and resumes with the real product', async (t) => {
  const story = running()
  t.same(story.operate('interruptTrading', { product: MARCH, reason: 'A fault' }), ['INT'])
  t.same(story.at('11:00'), [])
  t.same(positionsOf(story, 'I'), [])
  t.same(story.operate('resumeTrading', { product: MARCH }), ['AUC'])
  story.at('11:03')
  t.same(positionsOf(story, 'I'), ['GMES 2703 I +500 -0'])
})

t.test("it waits while an annulment delays the real product's trading", async (t) => {
  const story = running()
  const [{ id: auction }] = story.market.listings.get(MARCH).calls
  const remedy = { auction, trades: [], reason: 'A fault', continuousAt: story.instant('11:00') }
  t.same(story.operate('annulAuction', remedy), ['INT'])
  t.same(story.at('11:00'), ['AUC'])
})

t.test('it ends with a session that closes early', async (t) => {
  const story = running()
  const change = { segment: 'futures', from: 'today', closes: minute('10:20'), reason: 'A fault' }
  story.operate('changeTimetable', change)
  story.at('10:20')
  t.same(positionsOf(story, 'I'), ['GMES 2703 I +500 -0'])
  t.match(story.market.listings.get(MARCH).figures.published, { last: 30_000, volume: 500 * 31 })
  t.same(story.at('10:30'), [])
})

t.test('price limits that arrive during its call apply to it', async (t) => {
  const story = running()
  const rows = [{ product: MARCH, min: 20_000, max: 29_000 }]
  t.same(story.operate('setPriceLimits', { rows }), [
    'remove BLOCK 1 500 price_limit',
    'remove A 500 price_limit',
  ])
  t.same(story.send('A2 sell 500 @ 30.00'), ['refuse A2 price_limit'])
})

t.test('its product takes no other auction', async (t) => {
  const story = running()
  const call = { product: 'BLOCK 1', opensAt: story.instant('11:00'), minutes: 5, reason: 'News' }
  t.same(story.operate('callAuction', call), ['deny not_allowed'])
  story.at('10:30')
  t.same(positionsOf(story, 'I'), ['GMES 2703 I +500 -0'])
})
