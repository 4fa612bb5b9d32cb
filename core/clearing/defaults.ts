// The deadlines of day P, and what follows when a debtor misses them (Spot §6.3.5, §6.3.7, §6.5.1).
import type { Agent } from '../members/agent.js'
import { notify } from '../operations/messages.js'
import { executeGuarantees } from '../risk/guarantee-execution.js'
import { type Cents, formatEuros } from '../risk/valuation.js'
import type { MarketState } from '../state.js'
import { awaitNote, type Bill, bookOf, openBills, recount, setOffLine, total } from './books.js'
import { nextPaymentDay, openDaysAfter } from './calendar.js'
import { payDebt } from './debts.js'
import { issueInvoice } from './invoices.js'
import { fromCents, type Money, toCents } from './money.js'
import { reissue } from './note-versions.js'
import { receivePayment } from './payments.js'
import { penaltyDraft, penaltyOn } from './penalties.js'

const LEAST_PENALTY: Money = '400.00'

function debitsDue(state: MarketState): { agent: Agent; bill: Bill }[] {
  return openBills(state).filter(
    ({ bill: { note } }) => note.kind === 'debit' && note.due <= state.day,
  )
}

/** 10:00. A sandbox has no bank, so its debtors pay by themselves. */
export function passDeadline(state: MarketState): void {
  for (const { agent, bill } of debitsDue(state)) {
    if (bill.deadline !== undefined) continue
    const { note, outstanding } = bill
    const receivedAt = (bill.deadline = state.report.time)
    if (outstanding === 0) continue
    if (state.settings.sandbox) {
      receivePayment(state, agent, { reference: note.id, amount: outstanding, receivedAt })
    } else {
      const unpaid = `${formatEuros(outstanding)} of note ${note.id} was not paid by 10:00`
      notify(state, agent, `${unpaid}. Your guarantees will be executed at 11:00.`)
    }
  }
}

/** 11:00. An older default is pursued again, in case the agent has something new to take. */
export function enforceDebts(state: MarketState): void {
  for (const { agent, bill } of debitsDue(state)) {
    const late = bill.stage === 'issued' ? bill.paidLate + bill.outstanding : 0
    recover(state, agent, bill)
    if (bill.stage === 'closed') continue
    bill.stage = 'closed'
    if (late > 0) invoicePenalty(state, agent, bill, late)
    if (bill.outstanding > 0) declareDefault(state, agent, bill)
    recount(state, agent)
  }
}

/** From guarantees, then from the rights that wait for a note, and then from a repaid cut. */
function recover(state: MarketState, agent: Agent, bill: Bill): void {
  const repayOn = openDaysAfter(state.calendars, state.day, 1)
  // Paying off a default adds its interest, which takes a second round.
  while (bill.outstanding > 0) {
    const raised = toCents(executeGuarantees(state, agent, fromCents(bill.outstanding)))
    if (payDebt(state, agent, bill, raised, repayOn) === 0) break
  }
  const { bills } = bookOf(state, agent.name)
  const unnoted = total(bills.map(({ outstanding }) => outstanding)) - agent.account.balance
  const used = payDebt(state, agent, bill, unnoted, repayOn)
  if (used > 0) awaitNote(state, agent, setOffLine(bill, used))
  for (const credit of bills.filter(({ outstanding }) => outstanding < 0)) {
    const taken = payDebt(state, agent, bill, -credit.outstanding, repayOn)
    if (taken > 0) reissue(state, agent, credit, [setOffLine(bill, taken)])
    recount(state, agent)
  }
}

function invoicePenalty(state: MarketState, agent: Agent, { note }: Bill, late: Cents): void {
  const { day, calendars } = state
  const description = `Penalty for ${formatEuros(late)} of note ${note.id} not paid in time`
  const draft = penaltyDraft(day, description, penaltyOn(fromCents(late), LEAST_PENALTY))
  issueInvoice(state, agent, { ...draft, due: nextPaymentDay(day, calendars) })
}

function declareDefault(state: MarketState, agent: Agent, bill: Bill): void {
  const { note, outstanding } = bill
  bill.arrears = { outstanding: new Map([[note.due, outstanding]]), interest: undefined, cuts: [] }
  const unpaid = `You are in default for ${formatEuros(outstanding)} of note ${note.id}`
  notify(state, agent, `${unpaid}. It bears interest, and your future credits will pay for it.`)
}
