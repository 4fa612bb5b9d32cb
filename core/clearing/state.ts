import type { Invoice, InvoicedEvent } from './invoices.js'
import type { Ledger, PostedEvent } from './ledger.js'
import type { NotedEvent } from './note.js'

export interface ClearingState {
  readonly ledger: Ledger
  /** The number that stands for each agent in its invoices' series. */
  readonly agentSerials: Map<string, number>
  readonly lastInSeries: Map<string, number>
  /** Invoices that no debit or credit note has taken in yet. */
  awaitingNote: Invoice[]
}

/** None of these is for publication: each agent may read only its own part. */
export type ClearingEvent = PostedEvent | InvoicedEvent | NotedEvent

export function newClearingState(): ClearingState {
  return {
    ledger: { lastEntry: 0, balances: new Map() },
    agentSerials: new Map(),
    lastInSeries: new Map(),
    awaitingNote: [],
  }
}
