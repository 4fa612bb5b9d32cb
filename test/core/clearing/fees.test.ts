import t from 'tap'
import { NO_FEES } from '../../../core/clearing/fees/tariff.js'
import { balanceOf } from '../../../core/clearing/ledger.js'
import { CARGO, asAgent } from '../../support/requested-auctions.js'
import { day, spotMarket } from '../../support/risk.js'

const market = (fees, options = {}) =>
  spotMarket('100000', [], { settings: { fees: { ...NO_FEES, ...fees } }, ...options })
const invoices = ({ events }, agent = 'A') =>
  events.flatMap(({ invoice }) =>
    invoice?.agent === agent && ['fees', 'penalty'].includes(invoice.kind) ? invoice : [],
  )
const monthly = (story, agent) => invoices(story, agent).find(({ kind }) => kind === 'fees')
const lines = (invoice) =>
  invoice.lines.map(({ description, quantity, amount }) => `${description}: ${quantity} ${amount}`)
const due = ({ market }) => balanceOf(market.view.clearing.ledger, 'feesDue', 'A')
const bars = ({ market }) => market.agents.get('A').disqualifications.length

t.test('a month of trades is invoiced, without the one that was cancelled', async (t) => {
  const story = market(
    { spotTrading: 125, futuresTrading: 50, cancellation: 50_00 },
    { at: '2027-01-29 10:00', product: 'DA_TVB_Sa270130' },
  )
  story.given(['S sell 150 @ 30', 'A buy 110 @ 30', 'A2 buy 40 @ 30'])
  const trade = story.events.find(({ type }) => type === 'trade')
  const fills = story.events.filter(({ type }) => type === 'filled')
  story.operate('requestCancellation', {
    record: { trade, time: trade.time, fills },
    agent: 'A',
    reason: 'Slip',
  })
  story.operate('answerCancellation', { trade: trade.trade, accept: true })
  story.product = 'GMES 2703'
  story.given(['T sell 10 @ 30', 'A3 buy 10 @ 30'])
  story.operate('addFeeCharge', { agent: 'A', description: 'Training', amount: 10_00 })
  story.at('2027-02-01 00:00')
  t.same(lines(monthly(story)), [
    'Trading fee, spot, at 0.0125 EUR/MWh: 110 1.38',
    'Trading fee, futures, at 0.0050 EUR/MWh: 310 1.55',
    'Trades cancelled on request: 1 50.00',
    'Training: 1 10.00',
  ])
  t.match(monthly(story), { base: '62.93', tax: '13.22', total: '76.15', due: day('2027-02-15') })
  t.equal(monthly(story, 'S').base, '1.38')
  story.at('2027-03-01 00:00')
  t.equal(monthly(story), undefined)
})

t.test("an auction on request has its call's fee, but not in a sandbox", async (t) => {
  for (const [sandbox, expected] of [
    [false, ['Trading fee, CARGO, at 0.0150 EUR/MWh: 2800 42.00']],
    [true, undefined],
  ]) {
    const story = spotMarket('0', [], { product: 'CARGO', settings: { sandbox } })
    story.admit('I', { liquidityProvider: false })
    story.operate('requestAuction', { ...CARGO, bidders: ['A'] }, asAgent('I'))
    story.operate('approveAuction', { auction: 1, guarantee: 0, fee: 15 })
    story.at('11:00')
    story.given(['I sell 100 @ 1.00', 'A buy 100 @ 1.00'])
    story.at('2027-02-01 00:00')
    t.same(monthly(story) && lines(monthly(story)), expected)
  }
})

t.test('two auctions of one month under one code each charge their own fee', async (t) => {
  const story = spotMarket('0', [], { product: 'CARGO' })
  story.admit('I')
  for (const [auction, date, fee] of [
    [1, '2027-01-12', 10],
    [2, '2027-01-14', 500],
  ]) {
    const days = { day: day(date), firstDelivery: day(date), lastDelivery: day(date) }
    story.at(`${date} 10:00`)
    story.operate('requestAuction', { ...CARGO, ...days, bidders: ['A'] }, asAgent('I'))
    story.operate('approveAuction', { auction, guarantee: 0, fee })
    story.at('11:00')
    story.given(['I sell 100 @ 1.00', 'A buy 100 @ 1.00'])
  }
  story.at('2027-02-01 00:00')
  t.same(lines(monthly(story)), [
    'Trading fee, CARGO, at 0.0100 EUR/MWh: 100 1.00',
    'Trading fee, CARGO, at 0.5000 EUR/MWh: 100 50.00',
  ])
})

t.test('late invoices bear a penalty, and two disqualify until one is paid', async (t) => {
  const story = market({ spotParticipation: 100_00 })
  story.at('2027-03-15 23:59')
  const [{ id: invoice, total }, ...others] = invoices(story)
  t.same([total, others], ['121.00', []], 'January began before it joined')
  t.same(story.operate('collectFees', { agent: 'A', invoice }), ['deny conflict'])
  story.at('2027-04-15 23:59')
  t.same(
    invoices(story).map(({ total }) => total),
    ['200.00', '121.00'],
  )
  t.equal(bars(story), 0)
  story.at('2027-04-16 00:00')
  t.same([bars(story), due(story)], [1, '642.00'])
  const pay = (amount) => story.operate('recordFeePayment', { agent: 'A', invoice, amount })
  t.same([pay(121_01), pay(0), pay(-1)].flat(), Array(3).fill('deny bad_request'))
  pay(21_00)
  t.equal(bars(story), 1)
  story.operate('collectFees', { agent: 'A', invoice })
  t.same([bars(story), due(story)], [0, '521.00'])
  t.equal(story.market.agents.get('A').account.assigned.spot, 101_900_00)
})

t.test('a large debt bears 0.01%', async (t) => {
  const story = market({}, { at: '2027-01-31 10:00' })
  story.operate('addFeeCharge', { agent: 'A', description: 'Service', amount: 2_000_000_00 })
  story.at('2027-02-16 00:00')
  t.same(
    invoices(story).map(({ total }) => total),
    ['2420000.00', '242.00'],
  )
})

t.test('registration is invoiced once, paid, and can be rectified and refunded', async (t) => {
  const story = market({ registration: 1000_00 })
  story.operate('recordRegistrationFee', { agent: 'A' })
  t.same([monthly(story).id, monthly(story).total, due(story)], ['T0001-1', '1210.00', '0.00'])
  t.same(story.operate('recordRegistrationFee', { agent: 'A' }), ['deny conflict'])
  const rectify = (amount) =>
    story.operate('rectifyFees', { agent: 'A', invoice: 'T0001-1', amount, reason: 'Discount' })
  rectify(-600_00)
  t.match(monthly(story), {
    id: 'RT0001-1',
    total: '-726.00',
    rectifies: { series: 'T0001', number: 1 },
  })
  t.same(rectify(-400_01), ['deny bad_request'])
  story.operate('recordFeePayment', { agent: 'A', invoice: 'RT0001-1', amount: -726_00 })
  t.same([due(story), balanceOf(story.market.view.clearing.ledger, 'bank')], ['0.00', '484.00'])
})

t.test("new fees need a month's notice, and a month keeps its own tariff", async (t) => {
  const story = market({ spotParticipation: 100_00 })
  const set = (from) =>
    story.operate('setTariff', { ...NO_FEES, spotParticipation: 200_00, from: day(from) })
  t.same(
    [set('2027-02-01'), set('2027-03-02'), set('2027-03-01')],
    [['deny bad_request'], ['deny bad_request'], []],
  )
  story.at('2027-04-01 00:00')
  t.same(
    invoices(story)
      .filter(({ kind }) => kind === 'fees')
      .map(({ base }) => base),
    ['100.00', '200.00'],
  )
})

t.test("the bank's commission is shared by average balance, to the cent", async (t) => {
  const story = market({}, { at: '2027-06-28 10:00' })
  const deposit = (agent, amount) =>
    story.operate('setGuarantees', {
      rows: [{ agent, id: 'c', kind: 'cash', amount, account: 'spot' }],
    })
  const share = () => story.operate('shareBankCommission', { amount: 100_00 })
  deposit('A', 1000_00)
  story.at('2027-06-30 10:00')
  deposit('S', 2000_00)
  deposit('T', 2000_00)
  t.same(share(), ['deny conflict'])
  story.at('2027-07-31 10:00')
  share()
  t.same(share(), ['deny conflict'])
  story.at('2027-08-01 00:00')
  t.same(
    ['A', 'S', 'T'].map((agent) => monthly(story, agent).base),
    ['42.86', '28.57', '28.57'],
  )
})
