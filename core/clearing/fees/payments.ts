// Paying, collecting and rectifying the invoices for fees (Rules §6.3.6, §6.3.7).
import type { Agent } from '../../members/agent.js'
import { Denial, deny } from '../../operations/operation.js'
import { findAgent } from '../../members/lookup.js'
import { executeGuarantees } from '../../risk/guarantee-execution.js'
import type { Cents } from '../../risk/valuation.js'
import type { MarketState } from '../../state.js'
import { post } from '../ledger.js'
import { fromCents, type Money, negated, sum, toCents, toMoney } from '../money.js'
import { isOwed, issueBill, readmitIfPaid } from './bills.js'
import type { FeeBill } from './state.js'
import { itemLine } from './usage.js'

interface OfBill {
  readonly agent: string
  readonly invoice: string
}

function findBill(state: MarketState, input: OfBill): [Agent, FeeBill] | Denial {
  const agent = findAgent(state, input.agent)
  if (agent instanceof Denial) return agent
  const bill = agent.fees.bills.find(({ id }) => id === input.invoice)
  if (bill) return [agent, bill]
  const message = `${agent.name} has no invoice ${input.invoice} for fees.`
  return deny('not_found', message, { field: 'invoice' })
}

function reduce(state: MarketState, agent: Agent, bill: FeeBill, amount: Money): void {
  bill.outstanding = toMoney(sum([bill.outstanding, negated(amount)]))
  readmitIfPaid(state, agent)
}

export function receive(state: MarketState, agent: Agent, bill: FeeBill, amount: Money): void {
  post(state, bill.id, 'Payment of fees', [
    { account: 'bank', amount },
    { account: 'feesDue', agent: agent.name, amount: negated(amount) },
  ])
  reduce(state, agent, bill, amount)
}

/** All that is unpaid, or a part of it. A refund is negative, as what it settles is. */
export function recordFeePayment(
  state: MarketState,
  input: OfBill & { readonly amount: Cents },
): { outstanding: Cents } | Denial {
  const found = findBill(state, input)
  if (found instanceof Denial) return found
  const [agent, bill] = found
  const [amount, outstanding] = [input.amount, toCents(bill.outstanding)]
  if (amount * outstanding <= 0 || Math.abs(amount) > Math.abs(outstanding)) {
    const message = `Invoice ${bill.id} has ${bill.outstanding} EUR outstanding. Record that, or a part of it.`
    return deny('bad_request', message, { field: 'amount' })
  }
  receive(state, agent, bill, fromCents(amount))
  return { outstanding: toCents(bill.outstanding) }
}

export function collectFees(
  state: MarketState,
  input: OfBill,
): { raised: Cents; outstanding: Cents } | Denial {
  const found = findBill(state, input)
  if (found instanceof Denial) return found
  const [agent, bill] = found
  if (!bill.late || !isOwed(bill)) return deny('conflict', `Invoice ${bill.id} is not overdue.`)
  const raised = executeGuarantees(state, agent, bill.outstanding)
  post(state, bill.id, 'Fees paid from guarantees', [
    { account: 'current', agent: agent.name, amount: raised },
    { account: 'feesDue', agent: agent.name, amount: negated(raised) },
  ])
  reduce(state, agent, bill, raised)
  return { raised: toCents(raised), outstanding: toCents(bill.outstanding) }
}

/** The amount is the difference, before tax. A credit first cancels what is unpaid of the original. */
export function rectifyFees(
  state: MarketState,
  input: OfBill & { readonly amount: Cents; readonly reason: string },
): { invoice: string; total: Cents } | Denial {
  const found = findBill(state, input)
  if (found instanceof Denial) return found
  const [agent, original] = found
  const { amount, reason } = input
  const { kind, period, taxRate, series, number, issued, rectifies } = original
  if (rectifies !== undefined) return deny('conflict', `Rectify the original, ${rectifies}.`)
  const charged = toCents(original.charged) + amount
  if (amount === 0 || charged < 0) {
    const message = `Give a difference that is not zero, and takes off at most ${original.charged} EUR.`
    return deny('bad_request', message, { field: 'amount' })
  }
  original.charged = fromCents(charged)
  const bill = issueBill(state, agent, {
    ...{ kind, period, taxRate, lines: [itemLine(reason, Math.abs(amount), Math.sign(amount))] },
    rectifies: { series, number, issued, reason },
  })
  const offset = Math.max(0, Math.min(toCents(original.outstanding), -toCents(bill.total)))
  reduce(state, agent, original, fromCents(offset))
  reduce(state, agent, bill, fromCents(-offset))
  return { invoice: bill.id, total: toCents(bill.total) }
}
