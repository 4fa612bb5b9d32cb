import type { Day } from '../units.js'
import type { Book } from './books.js'
import type { InterestRate } from './interest.js'
import type { Invoice, InvoicedEvent } from './invoices.js'
import type { Ledger, PostedEvent } from './ledger.js'
import type { NotedEvent } from './note.js'
import type { PaymentOrder, PaymentOrderedEvent } from './payment-orders.js'
import type { Payment } from './payments.js'
import type { Shortfall } from './shortfalls.js'

export interface ClearingState {
  readonly ledger: Ledger
  /** The number that stands for each agent in its invoices' series. */
  readonly agentSerials: Map<string, number>
  readonly lastInSeries: Map<string, number>
  /** Invoices that no debit or credit note has taken in yet. */
  awaitingNote: Invoice[]
  /** The last gas day invoiced. */
  billedThrough: Day | undefined
  readonly books: Map<string, Book>
  /** The latest, by reference. */
  readonly payments: Map<string, Payment>
  lastPayment: number
  /** The latest. */
  readonly paymentOrders: PaymentOrder[]
  /** €STR, in order of day. */
  interestRates: InterestRate[]
  readonly shortfalls: Map<string, Shortfall>
}

/** None of these is for publication: each agent may read only its own part. */
export type ClearingEvent = PostedEvent | InvoicedEvent | NotedEvent | PaymentOrderedEvent

export function newClearingState(): ClearingState {
  return {
    ledger: { lastEntry: 0, balances: new Map() },
    agentSerials: new Map(),
    lastInSeries: new Map(),
    awaitingNote: [],
    billedThrough: undefined,
    books: new Map(),
    payments: new Map(),
    lastPayment: 0,
    paymentOrders: [],
    interestRates: [],
    shortfalls: new Map(),
  }
}
