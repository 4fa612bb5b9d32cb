import t from 'tap'
import { MIBGAS_AUCTION } from '../../../core/calls/call.js'
import { DEFAULT_SETTINGS } from '../../../core/settings.js'
import { auction, continuous, Story } from '../../support/story.js'

const MONTH = 'GMES 2703'
const CROSSED = ['A buy 20 @ 31', 'B sell 10 @ 30']
const EVENT = { product: MONTH, minutes: 5, reason: 'News.' }
const both = (value) => ({ spot: value, futures: value })
const CLOSING = { closingAuctionOpens: 17 * 60 + 45, closingAuctionCloses: 17 * 60 + 55 }
const timetables = both({ ...DEFAULT_SETTINGS.timetables.spot, ...CLOSING })
const holding = (changes) => ({
  settings: { auctions: both({ ...DEFAULT_SETTINGS.auctions.spot, ...changes }) },
})
const HELD = holding({ opening: { ...MIBGAS_AUCTION, validation: true } })
const narrators = { tradeCancelled: ({ trade }) => `cancel trade ${trade.trade}` }
const latest = ({ market }) => ({ auction: market.listings.get(MONTH).calls.at(-1).id })

/** Matches the opening auction, and gives what a remedy needs. */
function matched(market) {
  market.at('09:30')
  const trade = market.events.find(({ type }) => type === 'trade')
  const fills = market.events.filter(({ type }) => type === 'filled')
  return { ...latest(market), reason: 'Upheld.', trades: [{ trade, time: trade.time, fills }] }
}

t.test('a closing auction takes over the book, and its survivors are on show', async (t) => {
  const market = continuous(MONTH, ['A buy 10 @ 30', 'I sell 50 @ 30.10 peak 10'], {
    settings: { timetables },
  })
  t.same(market.at('17:45'), ['AUC'])
  market.given(['B sell 20 @ 30 extended'])
  t.same(market.at('18:00'), [
    'MAT',
    'auction 10 @ 30.00',
    'trade A/B 10 @ 30.00',
    'FIN',
    'remove I 50 expired',
  ])
  t.equal(market.market.findOrder('B', 'B').publicId, 3)
})

t.test('a closing auction follows the wall clock on both summer-time changes', async (t) => {
  for (const [product, date, utc] of [
    ['WD_TVB_Su270328', '2027-03-28', '15:45'],
    ['WD_TVB_Su271031', '2027-10-31', '16:45'],
  ]) {
    const market = new Story(product, { at: `${date} 00:30`, settings: { timetables } })
    market.operate('changeTimetable', {
      segment: 'spot',
      from: 'today',
      auctionOpens: 150,
      reason: 'Early.',
    })
    t.equal(
      market.market.phaseEnd(product),
      Date.parse(`${date}T${utc === '15:45' ? '01:00' : '00:30'}Z`),
    )
    market.at('12:00')
    t.equal(market.market.phaseEnd(product), Date.parse(`${date}T${utc}Z`))
  }
})

t.test(
  'orders that an event auction bars wait outside, can be cancelled, and return',
  async (t) => {
    const icebergs = ['I', 'J', 'K', 'L', 'M'].map((id) => `${id} sell 30 @ 30 peak 10`)
    const agents = { N: { liquidityProvider: false } }
    const market = continuous(MONTH, [...icebergs, 'N sell 50 @ 29 aon'], { agents })
    t.same(market.operate('callAuction', EVENT), ['AUC'])
    t.same(market.book(), [])
    t.same(market.send('cancel J'), ['remove J 30 cancelled'])
    const request = (agent) => ({ agent, login: agent, requestId: 'r' })
    const all = { products: [], portfolio: '', quotesOnly: false }
    t.same(market.apply({ type: 'massCancel', ...request('K'), ...all }), ['remove K 30 cancelled'])
    t.same(market.apply({ type: 'killSwitch', ...request('L'), on: true }), [
      'remove L 30 kill_switch',
    ])
    market.apply({ type: 'guard', login: 'M', agents: ['M'] })
    t.same(market.apply({ type: 'disconnect', login: 'M' }), ['remove M 30 disconnected'])
    market.given(['A buy 10 @ 30'])
    t.same(market.at('10:05'), ['MAT', 'CON', 'trade A/I 10 @ 30.00', 'slice I sell 20 @ 30.00'])
    t.same(market.book(), ['N sell 50 @ 29.00', 'I sell 20 @ 30.00'])
  },
)

t.test('an OMIP method leaves every AON outside', async (t) => {
  const market = continuous(MONTH, ['N sell 50 @ 29 aon'])
  market.operate('callAuction', { ...EVENT, method: 'highest' })
  t.same(market.send('C sell 10 @ 29 aon'), ['refuse C not_allowed'])
  market.given(['A buy 10 @ 31', 'B sell 10 @ 30'])
  t.same(market.at('10:05'), ['MAT', 'auction 10 @ 31.00', 'trade A/B 10 @ 31.00', 'CON'])
})

t.test('an event auction needs room in the session', async (t) => {
  const market = auction(MONTH)
  t.same(market.operate('callAuction', EVENT), ['deny conflict'])
  t.same(market.operate('callAuction', { ...EVENT, product: 'X' }), ['deny not_found'])
  market.at('17:56')
  t.same(market.operate('callAuction', EVENT), ['deny closed'])
})

t.test('a move of the set size calls an auction, after its trade', async (t) => {
  const options = holding({ volatility: { percent: 1000, minutes: 2 } })
  const market = continuous(
    MONTH,
    ['A sell 10 @ 30', 'B buy 10 @ 30', 'C sell 10 @ 32.99', 'D sell 10 @ 33'],
    options,
  )
  t.same(market.send('E buy 10 @ 33'), ['trade E/C 10 @ 32.99'])
  t.same(market.send('F buy 10 @ 33'), ['trade F/D 10 @ 33.00', 'AUC'])
  t.same(market.at('10:02'), ['MAT', 'CON'])
  t.same(market.given(['G sell 10 @ 34']).send('H buy 10 @ 34'), ['trade H/G 10 @ 34.00'])
})

t.test('an extension moves the close, and continuous trading with it', async (t) => {
  const market = auction(MONTH)
  market.operate('extendAuction', latest(market))
  t.same([market.at('09:34:59.999'), market.at('09:35')], [[], ['MAT']])
  t.same(market.operate('extendAuction', latest(market)), ['deny conflict'])
  t.same([market.at('09:39:59.999'), market.at('09:40')], [[], ['CON']])
})

t.test('a held result makes no trade until it is validated', async (t) => {
  const market = auction(MONTH, CROSSED, HELD)
  t.same(market.at('09:50'), ['MAT'])
  t.equal(market.market.phaseEnd(MONTH), undefined)
  t.same(market.operate('validateAuction', latest(market)), [
    'auction 10 @ 31.00',
    'trade A/B 10 @ 31.00',
    'CON',
  ])
  t.same(market.operate('validateAuction', latest(market)), ['deny conflict'])
})

t.test('a result that nobody validates lapses after half an hour, with no trade', async (t) => {
  const market = auction(MONTH, [...CROSSED, 'C buy 10 @ 29'], HELD)
  t.same(market.at('09:59:59.999'), ['MAT'])
  t.same(market.at('10:00'), ['remove A 20 cancelled', 'remove B 10 cancelled', 'CON'])
  t.same(market.book(), ['C buy 10 @ 29.00'])
})

t.test('a repeat cancels the trades, and opens the call again', async (t) => {
  const market = auction(MONTH, CROSSED, { narrators })
  const remedy = { ...matched(market), minutes: 10 }
  t.same(market.operate('repeatAuction', { ...remedy, trades: [] }), ['deny conflict'])
  t.same(market.operate('repeatAuction', remedy), ['cancel trade 1', 'AUC'])
  t.same(market.operate('repeatAuction', remedy), ['deny conflict'])
  market.given(['C sell 10 @ 31'])
  t.same(market.at('09:44:59'), ['MAT', 'auction 10 @ 31.00', 'trade A/C 10 @ 31.00'])
  t.same(market.at('09:45'), ['CON'])
})

t.test('an annulment delays continuous trading, even if that has begun', async (t) => {
  for (const [at, lines] of [
    ['09:31', []],
    ['09:36', ['INT']],
  ]) {
    const market = auction(MONTH, CROSSED, { narrators })
    const remedy = { ...matched(market), continuousAt: market.instant('10:00') }
    market.at(at)
    t.same(market.operate('annulAuction', remedy), ['cancel trade 1', ...lines])
    t.same([market.at('09:59:59'), market.at('10:00')], [[], ['CON']])
  }
})

t.test('an outage reopens an event auction, and a closing auction past the close', async (t) => {
  const market = continuous(MONTH, [], { settings: { timetables } })
  market.operate('callAuction', EVENT)
  market.apply({ type: 'restart', at: market.instant('11:00') })
  t.same([market.at('11:02:59'), market.at('11:03')], [[], ['MAT', 'CON']])
  market.at('17:50')
  market.apply({ type: 'restart', at: market.instant('18:10') })
  t.same([market.at('18:12:59'), market.at('18:13'), market.at('18:18')], [[], ['MAT'], ['FIN']])
})
