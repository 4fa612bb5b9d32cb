import type { Particulars } from '../members/particulars.js'
import type { Day } from '../units.js'
import type { Money } from './money.js'

export const NOTE_LINE_KINDS = [
  'invoice',
  'correction',
  'retention',
  'release',
  'guarantee',
  'set_off',
  'cut',
  'repayment',
  'interest',
] as const

export interface NoteLine {
  readonly kind: (typeof NOTE_LINE_KINDS)[number]
  /** The invoice, note or payment that the line comes from. */
  readonly reference: string
  readonly description: string
  /** Positive if the agent pays it, negative if it collects it. */
  readonly amount: Money
}

/** One version of a debit or credit note (Spot §6.3.3). A version never changes once issued. */
export interface Note {
  /** Unique in the market, and safe as a file's name. Every version of a note has the same. */
  readonly id: string
  /** Counts from 1. */
  readonly version: number
  readonly kind: 'debit' | 'credit'
  /** Also the name of its consolidation account. */
  readonly agent: string
  readonly issued: Day
  /** The gas days billed, both included. */
  readonly period: { readonly from: Day; readonly to: Day }
  /** Day P for a debit, to be paid by 10:00 in Madrid. Day C for a credit. */
  readonly due: Day
  /** A debit is paid into the venue's `iban`, and a credit into the holder's. */
  readonly venue: Particulars
  readonly holder: Particulars
  readonly lines: readonly NoteLine[]
  /** The sum of the lines: negative on a credit note. */
  readonly total: Money
}

export interface NotedEvent {
  readonly type: 'noted'
  readonly note: Note
}
