import t from 'tap'
import { STANDARD_CALENDARS } from '../../../core/calendar/calendars.js'
import { yearlyTotals } from '../../../core/clearing/views.js'
import { isTradeNews, tradeOf } from '../../../core/feeds/recipients.js'
import { hasCommitments } from '../../../core/risk/account.js'
import { Netting } from '../../../proto/reports/notifications.js'
import { cents, day, free } from '../../support/risk.js'
import { SettlementStory } from '../../support/settlement.js'

t.test('March 2027 reconciles to the cent, through Easter and a default', async (t) => {
  const working = { open: [], closed: ['2027-03-24', '2027-03-25'].map(day) }
  const market = new SettlementStory(
    { A: '102000', D: '14000', S: '102000', T: '102000' },
    { calendars: { ...STANDARD_CALENDARS, working } },
  )
  const limits = () => ['A', 'D', 'S', 'T'].map((agent) => free(market, agent)).join(' ')

  market.trade('A', 'S', '100 @ 30.01')
  market.at('2027-03-02 12:00')
  market.trade('A', 'T', '50 @ 31')
  const trade = market.events.find(({ type }) => type === 'trade')
  const fills = market.events.filter(({ type }) => type === 'filled')
  market.must('cancelTradeAsOperator', { record: { trade, time: trade.time, fills }, reason: 'x' })
  market.trade('D', 'T', '100 @ 30')
  market.at('2027-03-06 12:00')
  market.trade('A', 'S', '10 @ 32')
  for (const seller of ['S', 'T']) market.release(seller, '2027-03-05')
  t.equal(limits(), '95981.59 8370.00 103631.21 103630.00')
  market.at('2027-03-08 08:00')
  t.equal(limits(), '95981.59 8370.00 100000.00 100000.00', 'rights stop counting with the note')

  market.pay('A', '4000', 'a1')
  t.equal(free(market), '99981.59', 'a part payment')
  market.pay('A', '100', 'a2')
  market.at('2027-03-10 10:30')
  market.pay('D', '3630', 'd1')
  market.at('12:00')
  t.equal(limits(), '100081.59 11600.00 100000.00 100000.00', 'an excess, and a penalty')
  market.trade('D', 'S', '200 @ 30')
  market.trade('D', 'T', '100 @ 30')
  const difference = { amount: cents('5000'), energy: 0, reason: 'A wrong price.' }
  market.must('rectifyInvoice', { agent: 'D', invoice: 'C0002-1', ...difference })
  market.must('rectifyInvoice', { agent: 'T', invoice: 'V0004-1', ...difference })
  market.at('2027-03-12 12:00')
  for (const seller of ['S', 'T']) market.release(seller, '2027-03-11')
  t.equal(limits(), '100081.59 -5340.00 107647.20 109680.00')

  market.at('2027-03-18 12:00')
  t.equal(limits(), '100000.00 -5740.00 100000.00 100000.00', "D's guarantees are executed")
  t.same(market.ledger(), {
    ...{ bank: '400.00', penalties: '-800.00', 'current D': '3740.00' },
    ...{ 'retained A': '-15.65', 'retained S': '-1467.17', 'retained T': '-1857.18' },
  })
  market.trade('A', 'S', '10 @ 30')
  market.at('2027-03-22 12:00')
  market.pay('A', '363', 'a3')
  market.pay('D', '4140', 'd2')
  const transfer = { agent: 'S', amount: cents('100'), reference: 'i1', payee: 'GTS', iban: '' }
  market.must('transferRetainedRights', transfer)
  market.release('S', '2027-03-21')
  market.at('2027-03-31 12:00')

  t.same(market.invoices(), [
    'C0001-1 A 3321.00 + 697.41 = 4018.41',
    'C0002-1 D 3000.00 + 630.00 = 3630.00',
    'V0003-1 S 3321.00 + 697.41 = 4018.41',
    'V0004-1 T 3000.00 + 630.00 = 3630.00',
    'P0002-1 D 400.00 + 0.00 = 400.00',
    'RC0002-1 D 5000.00 + 1050.00 = 6050.00',
    'RV0004-1 T 5000.00 + 1050.00 = 6050.00',
    'C0002-2 D 9000.00 + 1890.00 = 10890.00',
    'V0003-2 S 6000.00 + 1260.00 = 7260.00',
    'V0004-2 T 3000.00 + 630.00 = 3630.00',
    'P0002-2 D 400.00 + 0.00 = 400.00',
    'C0001-2 A 300.00 + 63.00 = 363.00',
    'V0003-3 S 300.00 + 63.00 = 363.00',
  ])
  t.same(market.notes('D'), [
    'v1 2027-03-10: invoice 3630.00 = 3630.00',
    'v1 2027-03-17: invoice 400.00, invoice 6050.00, invoice 10890.00 = 17340.00',
    'v1 2027-03-23: invoice 400.00 = 400.00',
    'v2 2027-03-22: invoice 400.00, invoice 6050.00, invoice 10890.00, interest 400.00 = 17740.00',
  ])
  t.same(market.notes('S'), [
    'v1 2027-03-11: invoice -4018.41, retention 387.20 = -3631.21',
    'v1 2027-03-18: invoice -7260.00, release -387.20 = -7647.20',
    'v2 2027-03-18: invoice -7260.00, release -387.20, cut 1467.17 = -6180.03',
    'v1 2027-03-24: invoice -363.00, retention 363.00 = 0.00',
    'v3 2027-03-23: invoice -7260.00, release -387.20, cut 1467.17, repayment -1467.17, interest -175.71 = -7822.91',
    'v1 2027-04-01: release -263.00 = -263.00',
  ])
  t.same(market.orders(), [
    ...['2027-03-10 S 3631.21', '2027-03-10 T 3630.00'],
    ...['2027-03-18 A 65.94', '2027-03-18 S 6180.03', '2027-03-18 T 7822.82'],
    '2027-03-24 GTS 100.00',
    ...['2027-03-23 A 17.52', '2027-03-23 S 1642.88', '2027-03-23 T 2079.60'],
    '2027-03-31 S 263.00',
  ])
  t.same(market.ledger(), { bank: '800.00', penalties: '-800.00' })
  t.equal(limits(), '100000.00 -2000.00 100000.00 100000.00')
  t.same([...market.market.agents.values()].filter(hasCommitments), [])

  const energy = (kind) =>
    market
      .all('invoiced')
      .filter(({ invoice }) => invoice.kind === kind && !invoice.rectifies)
      .flatMap(({ invoice }) =>
        invoice.lines.map((line) => `${line.description.slice(-2)}: ${line.quantity}`),
      )
  t.same(energy('purchase'), ['02: 100', '07: 10', '03: 100', '11: 300', '19: 10'])
  t.same(energy('sale'), ['02: 100', '07: 10', '03: 100', '11: 200', '11: 100', '19: 10'])
  const notified = (date) => {
    const gasDay = day(`2027-03-${date}`)
    const netting = new Netting('TVB', gasDay)
    for (const event of market.history.filter(isTradeNews)) {
      if (tradeOf(event).product.endsWith(date)) netting.add({ event, day: gasDay - 1 }, () => '')
    }
    return netting
      .list()
      .map(({ agent, energy }) => `${agent} ${energy}`)
      .join(', ')
  }
  t.same(['02', '03', '07', '11', '19'].map(notified), [
    'A 100, S -100',
    'A 0, D 100, T -100',
    'A 10, S -10',
    'D 300, S -200, T -100',
    'A 10, S -10',
  ])
  t.match(yearlyTotals(market.market.view, market.market.agents.get('D'), 2027), [
    { kind: 'purchase', invoices: 3, base: '17000.00', tax: '3570.00', total: '20570.00' },
    { kind: 'penalty', invoices: 2, quarters: ['800.00', '0.00', '0.00', '0.00'] },
  ])
})
