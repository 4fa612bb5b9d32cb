import t from 'tap'
import { viewDefaults } from '../../../core/clearing/views.js'
import { cents, day, free } from '../../support/risk.js'
import { SettlementStory } from '../../support/settlement.js'

/** On Monday 8 March, D owes 3,630.00 and S is to collect it. */
function billed({ released = true } = {}) {
  const market = new SettlementStory({ D: '6000', S: '1000000' })
  market.trade('D', 'S', '100 @ 30')
  market.at('2027-03-05 12:00')
  if (released) market.release('S', '2027-03-04')
  market.at('2027-03-08 09:00')
  return market
}

const correction = (agent, euros, note) => ({
  agent,
  amount: cents(euros),
  account: 'fees',
  reason: 'x',
  note,
})

t.test('a reference counts once, and an import is all or none', async (t) => {
  const market = billed()
  const row = { agent: 'D', amount: cents('1000'), reference: 'r1' }
  t.same(market.must('recordPayments', { rows: [row, row] }), { recorded: 1, repeated: 1 })
  t.same(market.must('recordPayments', { rows: [row] }), { recorded: 0, repeated: 1 })
  const other = { ...row, reference: 'r2' }
  for (const [wrong, field] of [
    [{ ...row, amount: 1 }, 'reference'],
    [{ ...row, reference: 'r3', amount: 0 }, 'amount'],
    [{ ...row, reference: 'r3', agent: 'Z' }, 'agent'],
    [{ ...row, reference: 'r3', receivedAt: market.instant('09:01') }, 'receivedAt'],
  ]) {
    market.operate('recordPayments', { rows: [other, wrong] })
    t.match(market.outcome.denial, { row: 1, field })
  }
  t.equal(free(market, 'D'), '1370.00')
})

t.test('a payment received by 10:00 is in time, though recorded later', async (t) => {
  const market = billed()
  market.at('2027-03-10 10:45')
  market.pay('D', '3630', 'r1', '10:00')
  market.at('11:00')
  t.same([market.ledger(), market.orders()], [{}, ['2027-03-10 S 3630.00']])
})

t.test('a guarantee that covers the debt leaves a penalty, and no interest', async (t) => {
  const market = billed()
  market.at('2027-03-10 11:00')
  t.same(market.ledger(), { 'current D': '400.00', penalties: '-400.00' })
  t.same([market.orders(), free(market, 'D')], [['2027-03-10 S 3630.00'], '-30.00'])
})

t.test("interest follows each day's rate and debt", async (t) => {
  const market = billed()
  market.must('correctAccount', correction('D', '9002370', 'N0001-1'))
  market.at('2027-03-12 12:00')
  t.equal(market.invoices().at(-1), 'P0001-1 D 900.60 + 0.00 = 900.60')
  const rows = [
    { day: day('2027-03-09'), rate: 2000 },
    { day: day('2027-03-12'), rate: 1500 },
  ]
  market.must('setInterestRates', { rows })
  market.pay('D', '5400000', 'r1')
  market.at('2027-03-15 12:00')
  // Two nights of 9,000,000 at 5%, and three of 3,600,000 at 4.5%.
  t.match(viewDefaults(market.market.view), [{ interest: 3850_00, toSettle: 3_603_850_00 }])
})

t.test("retained rights are cut when released, and the debtor's sales repay them", async (t) => {
  const market = billed({ released: false })
  market.at('10:00')
  market.trade('S', 'D', '100 @ 30')
  market.must('correctAccount', correction('D', '3370', 'N0001-1'))
  market.at('2027-03-12 12:00')
  market.release('S', '2027-03-11')
  market.must('correctAccount', correction('S', '-3630'))
  market.at('2027-03-18 12:00')
  t.equal(
    market.notes('S').at(-1),
    'v3 2027-03-18: invoice 3630.00, release -3630.00, correction -3630.00, cut 1000.00, cut 400.00 = -2230.00',
    "for the first default, and for the next week's note, which has its penalty",
  )
  market.release('D', '2027-03-11')
  market.at('2027-03-24 12:00')
  t.same(market.orders().slice(0, 2), ['2027-03-18 S 2230.00', '2027-03-22 S 2200.00'])
  t.same(viewDefaults(market.market.view), [])
})

t.test("a defaulter's next credit note pays its debt, and then its requirement", async (t) => {
  const market = billed()
  market.at('10:00')
  market.trade('S', 'D', '200 @ 30')
  market.must('correctAccount', correction('D', '3370', 'N0001-1'))
  market.at('2027-03-12 12:00')
  market.release('D', '2027-03-11')
  market.at('2027-03-15 12:00')
  market.pay('S', '7260', 'r1')
  t.equal(
    market.notes('D').at(-1),
    'v1 2027-03-18: invoice 400.00, invoice -7260.00, set_off 1400.00, guarantee 2000.00 = -3460.00',
  )
  market.at('2027-03-18 12:00')
  t.same(market.orders(), ['2027-03-11 S 2630.00', '2027-03-17 D 3460.00', '2027-03-18 S 1400.00'])
  t.same([free(market, 'D'), market.ledger()['deposit D']], ['0.00', '-2000.00'])
})

t.test(
  'a cut that is repaid to a debtor pays its debt, and does not leave the venue',
  async (t) => {
    const market = new SettlementStory({ D: '6000', S: '2000' })
    market.trade('D', 'S', '100 @ 30')
    market.at('2027-03-05 12:00')
    market.release('S', '2027-03-04')
    market.at('2027-03-08 09:00')
    market.must('correctAccount', correction('D', '3370', 'N0001-1'))
    market.at('2027-03-12 12:00')
    market.must('correctAccount', correction('S', '5000'))
    market.at('2027-03-17 12:00')
    market.pay('D', '1400', 'r1')
    market.at('2027-03-18 12:00')
    t.same(market.orders(), ['2027-03-11 S 2630.00'], 'only what it collected before its default')
    t.match(
      market.notes('S').at(-1),
      'repayment -1000.00, interest -400.00, set_off 1400.00 = -2630.00',
    )
    const owed = viewDefaults(market.market.view).find(({ agent }) => agent === 'S')
    t.equal(
      owed.toSettle,
      cents('2000'),
      '5,000 less the guarantee and the repayment, with interest',
    )
  },
)

t.test('a shortfall suspends an agent after two days, until it is made good', async (t) => {
  const market = new SettlementStory({ A: '3000' })
  const bars = () => market.market.agents.get('A').disqualifications.length
  market.at('2027-03-05 12:00')
  market.must('setComplementaryRequirement', { agent: 'A', amount: cents('1500'), reason: 'x' })
  market.at('2027-03-09 17:59')
  t.equal(bars(), 0)
  market.at('18:00')
  t.equal(bars(), 1)
  market.pay('A', '499.99', 'r1')
  t.equal(bars(), 1)
  market.pay('A', '0.01', 'r2')
  t.equal(bars(), 0)
})

t.test('an agent claims against its own documents for three working days', async (t) => {
  const market = billed()
  const claim = (document) =>
    market.operate('submitClaim', { agent: 'D', text: 'x', grounds: { kind: 'billing', document } })
  market.at('2027-03-11 23:59')
  t.same(['C0001-1', 'N0001-1', 'V0002-1'].map(claim), [[], [], ['deny not_found']])
  market.at('2027-03-12 00:00')
  t.same(claim('C0001-1'), ['deny closed'])
})

t.test('only what is retained passes to the Technical Manager, and only once', async (t) => {
  const market = billed({ released: false })
  const transfer = (euros, reference) =>
    market.operate('transferRetainedRights', {
      agent: 'S',
      amount: cents(euros),
      reference,
      payee: 'GTS',
      iban: '',
    })
  t.same(
    [transfer('3630.01', 'i1'), transfer('30', 'i1'), transfer('30', 'i1')],
    [['deny bad_request'], [], ['deny conflict']],
  )
  t.equal(market.ledger()['retained S'], '-3600.00')
})
