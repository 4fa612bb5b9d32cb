import t from 'tap'
import { asAgent, CARGO, minute, positionsOf, toldTo } from '../../support/requested-auctions.js'
import { Story } from '../../support/story.js'

const agents = { I: { liquidityProvider: false }, A: {}, B: {}, C: {}, N: { ccpAuthorised: false } }
const market = () => new Story('CARGO', { agents })
const request = (story, terms = {}) =>
  story.operate('requestAuction', { ...CARGO, ...terms }, asAgent('I'))
const approve = (story, call = {}) =>
  story.operate('approveAuction', { auction: 1, guarantee: 0, fee: 0, ...call })

function opened(terms = {}, call = {}) {
  const story = market()
  request(story, terms)
  approve(story, call)
  story.at('11:00')
  return story
}

t.test('from the request to a negative price', async (t) => {
  const story = market()
  t.same(request(story), [])
  t.same(toldTo(story, 'I'), ["Auction 1 of CARGO awaits the operator's decision."])
  t.same(toldTo(story, 'A'), [])
  t.same(approve(story, { guarantee: 50_000_00, fee: 15 }), ['listed'])
  t.same(toldTo(story, 'A'), [
    'Auction 1 of CARGO is called on 2027-01-12 from 11:00 to 11:30. The initiator sells in TVB from 2027-02-01 to 2027-02-28, cleared by the CCP. Guarantee 50000.00 EUR; fee 0.015 EUR/MWh.',
  ])
  t.same(toldTo(story, 'C'), [])
  t.same(story.send('A buy 60 @ -1.00'), ['refuse A closed'])
  t.same(story.at('11:00'), ['AUC'])
  story.given(['I sell 100 @ -3.00 aon', 'A buy 60 @ -1.00', 'B buy 60 @ -2.05'])
  t.same(story.at('11:30'), [
    'MAT',
    'auction 100 @ -2.05',
    'trade A/I 60 @ -2.05',
    'trade B/I 40 @ -2.05',
    'FIN',
    'remove B 20 expired',
  ])
  t.same(toldTo(story, 'A'), ['Auction 1 has ended with 100 MWh/day at -2.05.'])
  t.match(
    story.events.filter(({ type }) => type === 'auctionEnded'),
    [
      {
        status: 'concluded',
        trades: [1, 2],
        terms: { segment: 'auctions', clearing: 'ccp', fee: 15 },
      },
    ],
  )
  t.same(positionsOf(story, 'I'), ['CARGO I +0 -100'])
  t.same(story.at('2027-01-13 00:00'), ['delisted'])
  t.same(request(story, { day: CARGO.day + 2 }), ['deny conflict'], 'still to be delivered')
})

t.test('who may post what', async (t) => {
  const story = opened({ bidders: ['A', 'N'] })
  for (const [line, reason] of [
    ['C buy 5 @ 1.00', 'not_authorised'],
    ['N buy 5 @ 1.00', 'not_authorised'],
    ['A sell 5 @ 1.00', 'not_authorised'],
    ['I buy 5 @ 1.00', 'not_authorised'],
    ['A buy 5 @ 1.00 aon', 'not_allowed'],
    ['A buy 6 @ 1.00', 'bad_quantity'],
    ['A buy 5 @ -1.01', 'bad_price'],
    ['A buy 5 @ -10.05', 'bad_price'],
  ]) {
    t.same(story.send(line), [`refuse ${line[0]} ${reason}`], line)
  }
  t.same(story.send('A buy 5 @ -10.00'), ['rest A buy 5 @ -10.00'])
})

t.test('bilateral parties need no CCP, and learn each other', async (t) => {
  const story = opened({ clearing: 'bilateral', bidders: ['A', 'N'] })
  story.given(['I sell 50 @ 1.00', 'N buy 50 @ 1.00']).at('11:30')
  const made = 'Auction 1 made trade 1, 50 MWh/day at 1.00:'
  const duty = 'Notify the Technical Manager yourself.'
  t.equal(toldTo(story, 'N')[1], `${made} you buy from I. ${duty}`)
  t.equal(toldTo(story, 'I')[1], `${made} you sell to N. ${duty}`)
  t.same(toldTo(story, 'A'), ['Auction 1 has ended with 50 MWh/day at 1.00.'])
  t.equal(story.events.find(({ type }) => type === 'auctionEnded').terms.clearing, 'bilateral')
})

t.test('a guarantee is held once, from the first order until the auction ends', async (t) => {
  const story = market()
  request(story)
  request(story, { code: 'OTHER', closes: minute('12:00') })
  approve(story, { guarantee: 60_000_000_00 })
  approve(story, { auction: 2, guarantee: 40_000_000_01 })
  story.at('11:00')
  story.given(['A buy 5 @ 1.00', 'A2 buy 5 @ 2.00'])
  story.product = 'OTHER'
  t.same(story.send('A3 buy 5 @ 1.00'), ['refuse A3 operating_limit'])
  t.same(story.send('A3 buy 6 @ 1.00'), ['refuse A3 bad_quantity'], 'the earlier reason is given')
  t.same(story.send('A3 buy 5 @ 1.01'), ['refuse A3 bad_price'])
  story.at('11:30')
  t.same(story.send('A3 buy 5 @ 1.00'), ['rest A3 buy 5 @ 1.00'])
})

t.test('an auction on a later day, a Saturday, keeps its own hours', async (t) => {
  const story = market()
  request(story)
  approve(story, { day: CARGO.day + 4, opens: minute('19:00'), closes: minute('19:10') })
  t.same(story.at('2027-01-16 18:59'), [])
  t.same(story.at('19:00'), ['AUC'])
  t.same(story.at('19:10'), ['MAT', 'FIN'])
  t.same(toldTo(story, 'I'), ['Auction 1 has ended with no trade.'])
})

t.test('a request that makes no sense names its field', async (t) => {
  const story = market()
  for (const [terms, field] of [
    [{ agent: 'A' }, 'agent'],
    [{ code: 'GMES 3101' }, 'code'],
    [{ code: 'BLOCK 7' }, 'code'],
    [{ lastDelivery: CARGO.firstDelivery - 1 }, 'lastDelivery'],
    [{ lot: 0 }, 'lot'],
    [{ maxQuantity: 100_001 }, 'maxQuantity'],
    [{ tick: 0 }, 'tick'],
    [{ minPrice: -10_010 }, 'minPrice'],
    [{ maxPrice: -10_050 }, 'maxPrice'],
    [{ tick: 1, maxPrice: 990_001 }, 'maxPrice'],
    [{ opens: minute('10:00') }, 'opens'],
    [{ closes: minute('11:00') }, 'closes'],
    [{ day: CARGO.firstDelivery + 1 }, 'day'],
    [{ bidders: ['Z'] }, 'bidders'],
    [{ bidders: ['I'] }, 'bidders'],
    [{ bidders: [], clearing: 'bilateral' }, 'bidders'],
  ]) {
    request(story, terms)
    t.equal(story.outcome.denial?.field, field, JSON.stringify(terms))
  }
  for (let count = 0; count < 10; count++) request(story, { code: `C${count}` })
  t.same(request(story), ['deny throttled'])
  t.same(approve(story, { fee: -1 }), ['deny bad_request'])
})

t.test('refused, withdrawn, lapsed and called off', async (t) => {
  const cancel = (story, auction, by) =>
    story.operate('cancelRequestedAuction', { auction, reason: 'No ship.' }, by)
  const story = market()
  for (const code of ['X', 'Y', 'Z']) request(story, { code })
  cancel(story, 1)
  t.same(toldTo(story, 'I'), ['Auction 1 is refused. No ship.'])
  t.same(approve(story), ['deny not_found'])
  t.same(cancel(story, 2, asAgent('A')), ['deny not_found'])
  cancel(story, 2, asAgent('I'))
  t.same(toldTo(story, 'I'), ['Auction 2 is cancelled. No ship.'])
  story.at('2027-01-13 00:00')
  t.same(toldTo(story, 'I'), ['Auction 3 is cancelled. Its day has passed.'])

  const running = opened().given(['I sell 5 @ 1.00', 'A buy 5 @ 1.00'])
  t.same(cancel(running, 1, asAgent('I')), ['deny not_allowed'])
  t.same(cancel(running, 1), ['FIN', 'remove I 5 expired', 'remove A 5 expired', 'delisted'])
  t.same(running.at('12:00'), [])
})
