// Money that reaches the venue's bank (Spot §6.3.5).
import type { Agent } from '../members/agent.js'
import { notify } from '../operations/messages.js'
import { Denial, deny } from '../operations/operation.js'
import { findAgent } from '../members/lookup.js'
import { type Cents, formatEuros } from '../risk/valuation.js'
import type { MarketState } from '../state.js'
import { HOUR, type Instant } from '../units.js'
import { awaitNote, bookOf, noteLine, remember } from './books.js'
import { openDaysAfter } from './calendar.js'
import { payDebt } from './debts.js'
import { post } from './ledger.js'
import { fromCents } from './money.js'

const PAYMENTS_KEPT = 50_000
const OLDEST_DAYS = 366
/** Keeps every sum of an agent's cents exact. */
export const MAX_BALANCE: Cents = 1e14

export interface Payment {
  /** Counts from 1. */
  readonly number: number
  readonly agent: string
  /** The bank's. */
  readonly reference: string
  readonly amount: Cents
  readonly receivedAt: Instant
}

type Row = Omit<Payment, 'number' | 'receivedAt'> & { readonly receivedAt?: Instant | undefined }

/** A reference counts once, so a bank's statement can be imported again. */
export function recordPayments(
  state: MarketState,
  { rows }: { readonly rows: readonly Row[] },
): { recorded: number; repeated: number } | Denial {
  const fresh = new Map<string, Row & { readonly payer: Agent }>()
  const balances = new Map<Agent, Cents>()
  for (const [row, payment] of rows.entries()) {
    const { reference, amount } = payment
    const payer = findAgent(state, payment.agent)
    if (payer instanceof Denial) return payer.at({ row })
    const known = fresh.get(reference) ?? state.clearing.payments.get(reference)
    if (known?.agent === payer.name && known.amount === amount) continue
    const balance = (balances.get(payer) ?? payer.account.balance) - amount
    const denial = checkPayment(state, payment, known, balance)
    if (denial !== undefined) return denial.at({ row })
    balances.set(payer, balance)
    fresh.set(reference, { ...payment, payer })
  }
  for (const { payer, reference, amount, receivedAt = state.report.time } of fresh.values()) {
    receivePayment(state, payer, { reference, amount, receivedAt })
  }
  return { recorded: fresh.size, repeated: rows.length - fresh.size }
}

function checkPayment(
  { report }: MarketState,
  { reference, amount, receivedAt = report.time }: Row,
  known: Row | undefined,
  balance: Cents,
): Denial | undefined {
  if (known !== undefined) {
    const message = `${reference} is already a payment of ${formatEuros(known.amount)} by ${known.agent}.`
    return deny('conflict', message, { field: 'reference' })
  }
  if (amount <= 0) return deny('bad_request', 'The amount must be above zero.', { field: 'amount' })
  if (balance < -MAX_BALANCE) {
    const message = `An agent can be at most ${formatEuros(MAX_BALANCE)} in credit.`
    return deny('bad_request', message, { field: 'amount' })
  }
  if (receivedAt <= report.time && receivedAt > report.time - OLDEST_DAYS * 24 * HOUR)
    return undefined
  return deny('bad_request', 'It must have been received in the past year.', {
    field: 'receivedAt',
  })
}

/** Pays the agent's debit notes, oldest first. Any excess goes to its next note. */
export function receivePayment(
  state: MarketState,
  agent: Agent,
  payment: Omit<Payment, 'number' | 'agent'>,
): void {
  const { clearing, calendars, day } = state
  const { reference, amount, receivedAt } = payment
  const recorded = { number: ++clearing.lastPayment, agent: agent.name, ...payment }
  remember(clearing.payments, reference, recorded, PAYMENTS_KEPT)
  post(state, reference, 'Payment received', [
    { account: 'bank', amount: fromCents(amount) },
    { account: 'current', agent: agent.name, amount: fromCents(-amount) },
  ])
  notify(state, agent, `Your payment of ${formatEuros(amount)} has been received: ${reference}`)
  let left = amount
  for (const bill of bookOf(state, agent.name).bills) {
    const paid = payDebt(state, agent, bill, left, openDaysAfter(calendars, day, 1))
    if (receivedAt > (bill.deadline ?? Infinity)) bill.paidLate += paid
    left -= paid
  }
  if (left > 0) awaitNote(state, agent, noteLine('correction', reference, 'Paid in excess', -left))
}
