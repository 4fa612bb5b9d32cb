import t from 'tap'
import { parseDay } from '../../../core/calendar/days.js'
import { undoTrade } from '../../../core/trading/effects.js'
import { formatPrice } from '../../../core/units.js'
import { formatMadridTime } from '../../../proto/madrid-time.js'
import { writePrices } from '../../../proto/prices.js'
import { auction, continuous, Story } from '../../support/story.js'

const MARCH = 'GMES 2703'
let orders = 0

function trade(story, quantity, price, product = story.product) {
  story.send(`S${++orders} sell ${quantity} @ ${price}`, { product })
  story.send(`B${orders} buy ${quantity} @ ${price}`, { product })
  return story.events.find(({ type }) => type === 'trade')
}

/** Takes a trade out at a point where the market itself might not allow it. */
function undo({ market }, trade) {
  const [buyer, seller] = [trade.buy, trade.sell].map(({ agent }) => market.agents.get(agent))
  undoTrade({ trade, time: trade.time, listing: market.listings.get(trade.product), buyer, seller })
}

function published({ events, product }) {
  const event = events.find((one) => one.type === 'prices' && one.product === product)
  return event && writePrices(event)
}

function close(story, time = '18:00') {
  story.at(time)
  return published(story)
}

const indices = ({ events }) =>
  events
    .filter(({ type }) => type === 'index')
    .map(({ index, price, volume }) => `${index} ${price && formatPrice(price)} ${volume}`)

t.test('the Last Price weighs closing trades and quotes, and rounds once', async (t) => {
  const story = continuous(MARCH, ['M buy 50 @ 29.50', 'N sell 50 @ 30.50', 'O buy 40 @ 29.60'])
  story.at('17:44:59')
  trade(story, 100, '30.40')
  story.at('17:45')
  trade(story, 50, '30.10')
  trade(story, 40, '30.30')
  story.at('17:55')
  story.send('M2 buy 50 @ 29.80')
  // Quotes: 30.00 for ten minutes and 30.15 for five, so 30.05. With the trade: 30.0875.
  t.has(close(story), { last: '30.09', lastSource: 'trades_and_quotes', reference: '30.30' })
  story.at('2027-01-13 10:00')
  t.same(story.send('C buy 10 @ 35.09 unconfirmed'), ['refuse C needs_confirmation'])
  t.same(story.send('C buy 10 @ 35.08 unconfirmed'), ['rest C buy 10 @ 35.08'])
  t.has(close(story), { reference: '30.09', lastSource: 'previous', max: null, volume: 0 })
})

t.test('quotes count from three minutes and up to 1.00 apart', async (t) => {
  const last = (at, offer) =>
    close(continuous(MARCH, ['M buy 50 @ 30.00', `N sell 50 @ ${offer}`], { at })).last
  t.equal(last('2027-01-12 17:57', '30.99'), '30.50')
  t.equal(last('2027-01-12 17:57', '31.00'), '30.50')
  t.equal(last('2027-01-12 17:57', '31.01'), null)
  t.equal(last('2027-01-12 17:57:01', '31.00'), null)
})

t.test('the spread is an exact mean of samples from 10:00 to 16:00', async (t) => {
  const story = continuous(MARCH, ['M buy 10 @ 200.00', 'N sell 10 @ 202.01'])
  t.equal(close(story).spread, '1.01', '1.005 goes up')
  const late = (at) => close(continuous(MARCH, ['M buy 10 @ 30', 'N sell 10 @ 31'], { at })).spread
  t.equal(late('2027-01-12 15:59:59'), '3.33')
  t.equal(late('2027-01-12 16:00'), null, 'the sample comes before an order of that instant')
})

t.test('a cancelled trade leaves no trace, and a correction is published', async (t) => {
  const story = auction(MARCH, ['X buy 100 @ 29.00', 'Y sell 100 @ 29.00'])
  story.at('17:50')
  const opening = story.events.find(({ type }) => type === 'trade')
  const made = ['30.00', '31.00', '30.00', '34.00'].map((price) => trade(story, 50, price))
  undo(story, made[3])
  undo(story, made[2])
  t.same(story.send('C buy 10 @ 26.00 unconfirmed'), ['refuse C needs_confirmation'])
  t.has(close(story), { reference: '29.75', last: '30.50', max: '31.00', auctionVolume: 3100 })
  undo(story, opening)
  story.operate('setLastPrice', { product: MARCH, price: 32_000 })
  t.has(published(story), { min: '30.00', auctionPrice: null, volume: 3100, revision: 2 })
  t.has(published(story), { reference: '30.50', last: '32.00', lastSource: 'operator' })
  story.operate('setLastPrice', { product: MARCH })
  t.has(published(story), { last: '30.50', lastSource: 'trades', revision: 3 })
  t.same(story.operate('setLastPrice', { product: MARCH, price: 32_005 }), ['deny bad_price'])
})

t.test('indices join day-ahead and within-day trades, or repeat the one before', async (t) => {
  const story = new Story('WD_TVB_We270113')
  const ahead = trade(story, 100, '30.00', 'DA_TVB_We270113')
  story.at('2027-01-13 10:00')
  t.same(indices(story), ['GNL-ES null 0', 'AVB-ES null 0'])
  t.equal(story.market.listings.get(story.product).definedPrice, ahead.price)
  const within = trade(story, 100, '30.01')
  trade(story, 7, '40.00', 'DA_AVB_Th270114')
  story.at('18:00')
  t.same(indices(story), ['GNL-ES 30.01 200', 'AVB-ES null 0'])
  undo(story, within)
  story.operate('sendMessage', { text: 'Corrected.' })
  t.same(indices(story), ['GNL-ES 30.00 100'])
  story.at('2027-01-14 18:00')
  t.same(indices(story), ['GNL-ES 30.00 0', 'AVB-ES 40.00 7'])
})

t.test('summer time, Easter, a year end and a leap day', async (t) => {
  for (const [product, day, offset, volume] of [
    ['WD_TVB_Su270328', '2027-03-28', '+02:00', 10],
    ['WD_TVB_Su271031', '2027-10-31', '+01:00', 10],
    ['DA_AVB_Sa280101', '2027-12-31', '+01:00', 10],
    ['WD_AVB_Tu280229', '2028-02-29', '+01:00', 10],
    ['GMES 2802', '2027-12-31', '+01:00', 290],
    ['GYES 28', '2027-03-25', '+01:00', 3660],
  ]) {
    const story = continuous(product, ['M buy 10 @ 25', 'N sell 10 @ 26'], { at: `${day} 09:59` })
    trade(story, 10, '25.50')
    story.at('10:00')
    story.send('cancel N')
    story.at('15:59')
    story.send('N2 sell 10 @ 25.25')
    t.has(close(story), { day, reference: '25.50', spread: '2.50', volume }, product)
    const { time } = story.events.find(({ type }) => type === 'prices')
    t.equal(formatMadridTime(time), `${day}T18:00:00.000${offset}`)
  }
  const story = new Story('GYES 28', { at: '2027-03-25 12:00' })
  trade(story, 10, '27.30')
  close(story)
  t.equal(close(story, '2027-03-29 23:00'), undefined, 'no session from Good Friday to Monday')
  t.has(close(story, '2027-03-30 18:00'), { day: '2027-03-30', last: '27.30', volume: 0 })
})

t.test("a market maker's presence, and the operator's relief", async (t) => {
  const story = continuous(MARCH, ['M buy 60 @ 30.00', 'M2 buy 40 @ 29.90', 'M3 sell 100 @ 30.40'])
  const terms = { maxSpread: 500, minQuantity: 100, requiredPresence: 8000, from: 600, until: 840 }
  story.operate('setMakerAgreement', { agent: 'M', products: [MARCH], ...terms })
  story.at('12:00')
  story.send('M4 sell 100 @ 30.70 replaces M3')
  story.at('13:30')
  story.send('cancel M2')
  story.send('Z buy 100 @ 30.00')
  story.at('18:00')
  const report = () => story.events.find(({ type }) => type === 'marketMaking')
  t.has(report(), { minutes: 240, quotedMinutes: 210, presentMinutes: 120, presence: 5000 })
  t.has(report(), { meanSpread: 629, result: 'missed', revision: 1 })
  const relief = { agent: 'M', day: parseDay('2027-01-12'), waived: false }
  t.same(story.operate('relieveMaker', { ...relief, maxSpread: 400 }), ['deny bad_request'])
  story.operate('relieveMaker', { ...relief, maxSpread: 800 })
  t.has(report(), { presence: 8750, result: 'met', revision: 2 })
  story.operate('relieveMaker', { ...relief, waived: true })
  t.has(report(), { presence: 5000, result: 'waived' })
  story.at('2027-01-13 18:00')
  t.has(report(), { presence: 0, meanSpread: null, result: 'missed', revision: 1 })
})
