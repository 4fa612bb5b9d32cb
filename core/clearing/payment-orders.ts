import type { MarketState } from '../state.js'
import type { Day } from '../units.js'
import { post } from './ledger.js'
import { type Money, negated } from './money.js'

const ORDERS_KEPT = 5000

/** An instruction to the venue's bank (Spot §6.3.6). */
export interface PaymentOrder {
  /** Counts from 1. */
  readonly number: number
  /** Whose money it is. */
  readonly agent: string
  readonly payee: string
  readonly iban: string
  readonly amount: Money
  readonly valueDate: Day
  readonly reference: string
}

export interface PaymentOrderedEvent {
  readonly type: 'paymentOrdered'
  readonly payment: PaymentOrder
}

export function orderPayment(
  state: MarketState,
  from: 'current' | 'retained',
  terms: Omit<PaymentOrder, 'number'>,
): PaymentOrder {
  const { paymentOrders } = state.clearing
  let { valueDate } = terms
  while (!state.calendars.isBankingDay(valueDate)) valueDate++
  const payment = { number: (paymentOrders.at(-1)?.number ?? 0) + 1, ...terms, valueDate }
  if (paymentOrders.push(payment) > ORDERS_KEPT) paymentOrders.shift()
  state.report.publish({ type: 'paymentOrdered', payment })
  post(state, terms.reference, `Payment order ${payment.number}`, [
    { account: from, agent: terms.agent, amount: terms.amount },
    { account: 'bank', amount: negated(terms.amount) },
  ])
  return payment
}
