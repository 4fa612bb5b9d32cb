import type { Private } from '../events.js'
import type { Refusal } from '../refusals.js'
import type { Quantity, Side } from '../units.js'
import type { AgentRequest } from './commands.js'

export interface RefusedQuote extends Refusal {
  readonly entryId: string
  readonly product: string
  readonly side: Side
}

export interface Outcome {
  /** Set if the request was refused whole, and changed nothing. */
  readonly refusal?: Refusal | undefined
  /** Orders cancelled, counting those whose cancel waits for an auction's matching to end. */
  readonly cancelled: number
  /** Orders that a mass cancel had to leave, as their auction is matching. */
  readonly left: number
  readonly refusedQuotes: readonly RefusedQuote[]
}

/** The one answer to a request. It follows the reports on the orders that the request touched. */
export interface AnsweredEvent extends Private, Outcome {
  readonly type: 'answered'
  readonly request: AgentRequest
}

/** The agent's protection has tripped. The removal of its quotes follows. */
export interface TrippedEvent extends Private {
  readonly type: 'tripped'
  /** What the quotes had traded within the window. */
  readonly quantity: Quantity
}

/** Each agent gets its own copy of a message to all, so that one that is away still gets it. */
export interface MessageEvent extends Private {
  readonly type: 'message'
  readonly text: string
  readonly toAll: boolean
}

export type RequestEvent = AnsweredEvent | TrippedEvent | MessageEvent

export const DONE: Outcome = { cancelled: 0, left: 0, refusedQuotes: [] }

export function refused(refusal: Refusal): Outcome {
  return { ...DONE, refusal }
}
