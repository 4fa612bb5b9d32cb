// Day C: paying the creditors, less their share of any default (Spot §6.3.6 and §6.3.7).
import type { Agent } from '../members/agent.js'
import { addCashDeposit } from '../risk/guarantee-execution.js'
import type { Cents } from '../risk/valuation.js'
import type { MarketState } from '../state.js'
import { type Arrears, type Bill, noteLine, openBills, recount, total } from './books.js'
import { post } from './ledger.js'
import { fromCents, shareOut, toCents } from './money.js'
import { reissue } from './note-versions.js'
import { orderPayment } from './payment-orders.js'

interface Held {
  readonly agent: Agent
  readonly bill: Bill
}

export function payCreditors(state: MarketState): void {
  const bills = openBills(state)
  const debts = bills.map(({ bill }) => bill).filter(({ arrears }) => arrears !== undefined)
  const creditors = bills.filter(({ bill }) => isPayable(state, bill, debts))
  const firstTime = creditors.filter(({ bill }) => bill.stage === 'issued')
  for (const debt of debts) if (debt.arrears) cutCreditors(state, debt, debt.arrears, firstTime)
  for (const creditor of creditors) payOut(state, creditor)
}

/** Day C is day P itself, unless one of the week's debtors has still to pay. */
function isPayable({ day }: MarketState, bill: Bill, debts: readonly Bill[]): boolean {
  const { note, stage, week } = bill
  if (note.kind !== 'credit') return false
  if (note.due <= day) return true
  const isAwaited = debts.some((debt) => debt.week.invoiceDay === week.invoiceDay)
  return stage === 'issued' && week.paymentDay <= day && !isAwaited
}

/** How much of a credit comes from the debt's week. Rights that were retained then come later. */
function stakeIn(debt: Bill, { week, outstanding, toGuarantee, releases }: Bill): Cents {
  const credit = toGuarantee - outstanding
  if (week.invoiceDay === debt.week.invoiceDay) return credit
  const { from, to } = debt.week.period
  const released = releases.filter(({ gasDay }) => gasDay >= from && gasDay <= to)
  return Math.min(credit, total(released.map(({ amount }) => amount)))
}

function cutCreditors(
  state: MarketState,
  debt: Bill,
  arrears: Arrears,
  creditors: readonly Held[],
): void {
  if (arrears.interest !== undefined) return
  const stakes = creditors.map(({ bill }) => stakeIn(debt, bill))
  const uncovered = debt.outstanding - total(arrears.cuts.map(({ amount }) => amount))
  const whole = Math.min(uncovered, total(stakes))
  if (whole <= 0) return
  for (const [index, amount] of shareOut(fromCents(whole), stakes).map(toCents).entries()) {
    if (amount === 0) continue
    const { agent, bill } = creditors[index]
    arrears.cuts.push({ agent: agent.name, note: bill.note.id, amount })
    cut(state, creditors[index], debt.note.id, amount)
  }
}

/** The creditor's note does not name the debtor. What was to become a guarantee is cut last. */
function cut(state: MarketState, { agent, bill }: Held, debt: string, amount: Cents): void {
  const { id } = bill.note
  const fromCash = Math.min(amount, -bill.outstanding)
  post(state, debt, `Pro-rata cut of ${id}`, [
    { account: 'current', agent: agent.name, amount: fromCents(fromCash) },
    { account: 'retained', agent: agent.name, amount: fromCents(-fromCash) },
  ])
  bill.cut += amount
  bill.toGuarantee -= amount - fromCash
  const lines = [noteLine('cut', id, "Share of a debtor's default", amount)]
  if (fromCash < amount) {
    lines.push(noteLine('guarantee', id, 'No longer held as a guarantee', fromCash - amount))
  }
  reissue(state, agent, bill, lines)
}

function payOut(state: MarketState, { agent, bill }: Held): void {
  const { name, particulars } = agent
  const reference = bill.note.id
  addCashDeposit(state, agent, fromCents(bill.toGuarantee), 'retained', reference)
  if (bill.outstanding < 0) {
    orderPayment(state, 'current', {
      agent: name,
      payee: particulars.legalName || name,
      iban: particulars.iban,
      amount: fromCents(-bill.outstanding),
      valueDate: state.day,
      reference,
    })
  }
  bill.outstanding = bill.toGuarantee = 0
  bill.stage = 'closed'
  recount(state, agent)
}
