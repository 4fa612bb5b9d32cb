import type { MarketEvent } from '../../core/events.js'
import type { OperationCommand } from '../../core/operations/command.js'
import type { Instant } from '../../core/units.js'

/** One page of one stream. A filter that is left out lets everything through. */
export interface HistoryQuery {
  readonly stream: string
  readonly limit: number
  readonly order: 'oldest' | 'newest'
  /** The position to start from. */
  readonly cursor?: number | undefined
  readonly since?: Instant | undefined
  /** Not included. */
  readonly until?: Instant | undefined
  readonly types?: readonly MarketEvent['type'][] | undefined
  readonly product?: string | undefined
  /** The id of an invoice or a note. */
  readonly document?: string | undefined
  /** Who gave an operation, and which. */
  readonly login?: string | undefined
  readonly operation?: string | undefined
}

export interface HistoryEntry {
  readonly position: number
  readonly time: Instant
  readonly event: MarketEvent
  /** For a `performed` event, what was asked. */
  readonly command?: OperationCommand
}

export interface HistoryPage {
  readonly entries: readonly HistoryEntry[]
  /** The cursor of the following page. */
  readonly next: number
  /** Whether there is more to look through now. A short page, even an empty one, may have more. */
  readonly more: boolean
}

/** A query, with how far the stream had got. */
export interface HistoryJob extends HistoryQuery {
  readonly last: number
  readonly unstoredIndex: number[]
}
