// Invoiced collection rights that the Technical Manager has not released (Spot §6.4.2 and §6.5.2).
import { formatDay } from '../calendar/days.js'
import type { Agent } from '../members/agent.js'
import { notify } from '../operations/messages.js'
import { Denial, deny } from '../operations/operation.js'
import type { GasDayTotals } from '../risk/account.js'
import { releaseThrough, totalDeliveries } from '../risk/deliveries.js'
import { findAgent } from '../members/lookup.js'
import { type Cents, formatEuros } from '../risk/valuation.js'
import type { MarketState } from '../state.js'
import type { Day } from '../units.js'
import { awaitNote, noteLine, total } from './books.js'
import type { Invoice } from './invoices.js'
import { post } from './ledger.js'
import { fromCents, shareOut, toCents } from './money.js'
import type { NoteLine } from './note.js'
import { orderPayment, type PaymentOrder } from './payment-orders.js'

/** Each day's right is its share of the invoice's total, so that the days add up to it exactly. */
export function retainRights(
  state: MarketState,
  agent: Agent,
  invoice: Invoice,
  deliveries: readonly GasDayTotals[],
): NoteLine[] {
  if (toCents(invoice.total) <= 0) return []
  const values = deliveries.map(({ sale }) => Math.max(0, sale.value))
  const shares = shareOut(invoice.total, values).map(toCents)
  const retentions = deliveries.flatMap(({ day, released }, index) =>
    released || shares[index] === 0
      ? []
      : [{ day, amount: shares[index], invoice: invoice.id, due: invoice.due }],
  )
  const retained = total(retentions.map(({ amount }) => amount))
  post(state, invoice.id, 'Collection rights retained', [
    { account: 'current', agent: agent.name, amount: fromCents(retained) },
    { account: 'retained', agent: agent.name, amount: fromCents(-retained) },
  ])
  agent.account.retentions.push(...retentions)
  totalDeliveries(agent)
  return retentions.map(({ day, amount }) =>
    noteLine('retention', invoice.id, `Rights of ${formatDay(day)}, not yet released`, amount),
  )
}

/** A right that is invoiced already goes to the agent's next note. */
export function releaseRights(state: MarketState, agent: Agent, through: Day): void {
  const { account, name } = agent
  const released = account.retentions.filter(({ day }) => day <= through)
  account.retentions = account.retentions.filter(({ day }) => day > through)
  releaseThrough(agent, through)
  for (const { day, amount, invoice } of released) {
    const text = `Rights of ${formatDay(day)}, released`
    post(state, invoice, text, [
      { account: 'retained', agent: name, amount: fromCents(amount) },
      { account: 'current', agent: name, amount: fromCents(-amount) },
    ])
    awaitNote(state, agent, noteLine('release', invoice, text, -amount), day)
  }
}

interface Transfer {
  readonly agent: string
  readonly amount: Cents
  /** The Technical Manager's own. It counts once. */
  readonly reference: string
  readonly payee: string
  readonly iban: string
}

/** Pays retained rights, oldest first, to the Technical Manager. */
export function transferRetainedRights(state: MarketState, input: Transfer): PaymentOrder | Denial {
  const { amount, reference, payee, iban } = input
  const agent = findAgent(state, input.agent)
  if (agent instanceof Denial) return agent
  const { account, name } = agent
  if (
    state.clearing.paymentOrders.some((each) => each.agent === name && each.reference === reference)
  ) {
    return deny('conflict', `${reference} has been paid already.`, { field: 'reference' })
  }
  const held = total(account.retentions.map((retention) => retention.amount))
  if (amount <= 0 || amount > held) {
    const message = `The amount must be above zero, and at most the ${formatEuros(held)} of invoiced rights retained from ${name}.`
    return deny('bad_request', message, { field: 'amount' })
  }
  let left = amount
  let valueDate = state.day
  for (const retention of account.retentions) {
    const part = Math.min(left, retention.amount)
    if (part > 0) valueDate = Math.max(valueDate, retention.due)
    retention.amount -= part
    left -= part
  }
  account.retentions = account.retentions.filter((retention) => retention.amount > 0)
  totalDeliveries(agent)
  const passed = `${formatEuros(amount)} of your retained rights pass to the Technical Manager`
  notify(state, agent, `${passed} (Spot §6.5.2).`)
  const terms = { agent: name, payee, iban, amount: fromCents(amount), valueDate, reference }
  return orderPayment(state, 'retained', terms)
}
