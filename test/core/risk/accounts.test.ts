import t from 'tap'
import { Calendars, STANDARD_CALENDARS } from '../../../core/calendar/calendars.js'
import { formatDay } from '../../../core/calendar/days.js'
import { auctionGuarantee, hasCommitments } from '../../../core/risk/account.js'
import { billingWeek } from '../../../core/clearing/calendar.js'
import { cents, day, free, MESSAGES, SPOT, spotMarket } from '../../support/risk.js'
import { continuous } from '../../support/story.js'

const guarantee = (id, euros, more = {}) => ({
  agent: 'A',
  id,
  amount: cents(euros),
  account: 'spot',
  ...more,
})
const through = (agent, date) => ({ rows: [{ agent, through: day(date) }] })
const told = (lines) => lines.filter((line) => line.startsWith('tell'))

t.test('a guarantee counts in the account to which it is assigned', async (t) => {
  const market = spotMarket('0')
  const rows = [guarantee('g1', '5000'), guarantee('g2', '700', { account: 'auctions' })]
  market.operate('setGuarantees', { rows })
  t.same([free(market), auctionGuarantee(market.market.agents.get('A'))], ['5000.00', 700_00])
  market.operate('setGuarantees', { rows: [guarantee('g2', '700')] })
  t.same([free(market), auctionGuarantee(market.market.agents.get('A'))], ['5700.00', 0])
})

t.test('a guarantee counts until the fifth working day before it expires', async (t) => {
  // Back from Friday 8 January: the 7th, 5th and 4th, then 30 and 29 December.
  const market = spotMarket('0', [], { at: '2026-12-28 10:00', narrators: MESSAGES })
  const rows = [guarantee('g1', '5000', { expires: day('2027-01-08') })]
  market.operate('setGuarantees', { rows })
  market.at('2026-12-29 23:59')
  t.equal(free(market), '5000.00')
  t.same(market.at('2026-12-30 00:00'), [
    'tell A: Guarantees of 5000.00 EUR were not replaced, and no longer count.',
  ])
  t.equal(free(market), '0.00')
  market.operate('setGuarantees', { rows })
  t.match(market.outcome.denial, { reason: 'bad_request', row: 0, field: 'expires' })
})

t.test('guarantees are registered all or none', async (t) => {
  const market = spotMarket('0')
  const faults = [
    [guarantee('g2', '1', { agent: 'Z' }), 'agent'],
    [guarantee('g1', '1'), 'id'],
    [guarantee('g2', '0'), 'amount'],
    [guarantee('g2', '10000000000'), 'amount'],
  ]
  for (const [row, field] of faults) {
    market.operate('setGuarantees', { rows: [guarantee('g1', '5000'), row] })
    t.match(market.outcome.denial, { row: 1, field })
  }
  market.operate('setGuarantees', {
    rows: Array.from({ length: 100 }, (_, id) => guarantee(`${id}`, '1')),
  })
  t.match(market.outcome.denial, { row: 99, field: 'id' })
  t.equal(free(market), '0.00')
})

t.test('only what covers nothing is reduced, reassigned or returned', async (t) => {
  const market = spotMarket('0')
  const set = (...rows) => market.operate('setGuarantees', { rows })
  const giveBack = (id) => market.operate('returnGuarantee', { agent: 'A', id })
  set(guarantee('g1', '5000'))
  market.given(['A buy 100 @ 30'])
  t.same(set(guarantee('g1', '3629.99')), ['deny operating_limit'])
  t.same(set(guarantee('g1', '5000', { account: 'auctions' })), ['deny operating_limit'])
  t.same(giveBack('g1'), ['deny operating_limit'])
  t.same(set(guarantee('g1', '1000'), guarantee('g2', '2630')), [], 'the rows count together')
  market.send('cancel A')
  t.same([giveBack('g1'), giveBack('g2'), giveBack('g2')], [[], [], ['deny not_found']])
  t.same(giveBack('opening-spot'), ['deny operating_limit'], 'the initial 2,000 stay')
})

t.test("a restart does not bring back the configuration's guarantee", async (t) => {
  const market = spotMarket('1000')
  market.operate('setGuarantees', { rows: [guarantee('opening-spot', '2500')] })
  market.admit('A', { guarantees: cents('3000') })
  t.equal(free(market), '500.00')
  market.admit('A', { guarantees: cents('9000') })
  t.equal(free(market), '7000.00', 'but a change of the configuration counts')
})

t.test('a right adds to the limit from its release until its note', async (t) => {
  const market = spotMarket('0', ['A sell 1 @ 30.01', 'S buy 1 @ 30.01'])
  market.at('2027-01-13 12:00')
  t.same(market.operate('releaseCollectionRights', through('A', '2027-01-13')), [
    'deny bad_request',
  ])
  market.at('2027-01-14 12:00')
  market.operate('releaseCollectionRights', through('A', '2027-01-12'))
  t.equal(free(market), '0.00')
  t.ok(hasCommitments(market.market.agents.get('A')), 'a retained right is not paid out')
  market.operate('releaseCollectionRights', through('A', '2027-01-13'))
  t.equal(free(market), '36.31', 'rounded down')
  market.at('2027-01-18 08:00')
  t.equal(free(market), '0.00')
  market.at('2027-01-20 11:00')
  t.notOk(hasCommitments(market.market.agents.get('A')))
})

t.test("a day's trades are added up before rounding, and owed until paid", async (t) => {
  const market = spotMarket('100', ['S sell 2 @ 30.01', 'A buy 1 @ 30.01', 'A2 buy 1 @ 30.01'])
  t.equal(free(market), '27.37', '72.6242 is owed')
  market.at('2027-01-19 10:00')
  t.equal(free(market), '27.38', 'the invoice rounds to the nearest cent')
  market.operate('recordPayments', { rows: [{ agent: 'A', amount: 72_62, reference: 'r' }] })
  t.equal(free(market), '100.00')
})

t.test('the initial limit is set once, after the close, and a shortfall is told', async (t) => {
  const lines = ['S sell 40 @ 30', 'A buy 100 @ 30']
  const market = spotMarket('4000', lines, { narrators: MESSAGES })
  market.operate('setComplementaryRequirement', { agent: 'A', amount: cents('3000'), reason: 'x' })
  t.same(told(market.at('18:00')), [
    'tell A: Your Spot guarantees are 452.00 EUR short of your requirements (Spot §6.5.3). Make it good by the close of 2027-01-14.',
  ])
  const published = market.events.filter(({ type }) => type === 'initialLimits')
  t.same(
    published.map(({ limits }) => limits.map(({ amount }) => amount)),
    [[-452_00, 999_998_000_00, 999_998_000_00]],
  )
  t.same(market.market.agents.get('A').account.initialLimit, {
    publishedAt: market.instant('18:00'),
    day: day('2027-01-12'),
    amount: -452_00,
  })
})

t.test("a stand-in's bills count as paid when they are due", async (t) => {
  const market = continuous(SPOT, ['S sell 100 @ 30', 'A buy 100 @ 30'])
  market.at('2027-01-20 09:59')
  t.same([free(market), free(market, 'S')], ['99994370.00', '99998000.00'])
  market.at('11:00')
  t.same([free(market), free(market, 'S')], ['99998000.00', '99998000.00'])
  t.notOk(hasCommitments(market.market.agents.get('S')))
})

t.test('holidays move the payment day', async (t) => {
  const of = (monday, closed = []) => {
    const working = { open: [], closed: closed.map(day) }
    return formatDay(
      billingWeek(day(monday), new Calendars({ ...STANDARD_CALENDARS, working })).paymentDay,
    )
  }
  t.equal(of('2027-01-18'), '2027-01-20')
  t.equal(of('2027-01-04'), '2027-01-07', 'Epiphany')
  t.equal(of('2027-01-18', ['2027-01-18']), '2027-01-21')
  t.equal(
    of('2027-01-18', ['2027-01-20', '2027-01-21', '2027-01-22']),
    '2027-01-19',
    'a short week',
  )
})
