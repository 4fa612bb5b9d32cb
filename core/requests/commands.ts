import type { Origin } from '../commands.js'
import type { Price, Quantity, Side } from '../units.js'

interface Request extends Origin {
  /** The sender's name for this request, echoed in its one answer. */
  readonly requestId: string
}

/** A quantity of 0 withdraws that side. */
export interface QuoteSide {
  readonly price: Price
  readonly quantity: Quantity
}

/** A side that is left out stays as it is. */
export interface QuoteEntry {
  /** Names the entry within its request. Its orders' ids are `requestId/entryId/B` and `…/S`. */
  readonly entryId: string
  readonly product: string
  readonly buy?: QuoteSide | undefined
  readonly sell?: QuoteSide | undefined
}

/** An agent has one quote in each product: a simple order for the session on either side. */
export interface QuoteCommand extends Request {
  readonly type: 'quote'
  /** Empty for the agent's default portfolio. */
  readonly portfolio: string
  readonly confirmed: boolean
  readonly entries: readonly QuoteEntry[]
}

export interface MassCancelCommand extends Request {
  readonly type: 'massCancel'
  /** Empty for every product. */
  readonly products: readonly string[]
  readonly side?: Side | undefined
  /** Empty for every portfolio. */
  readonly portfolio: string
  readonly quotesOnly: boolean
}

/** On, it cancels all of the agent's orders and refuses new ones until it is turned off. */
export interface KillSwitchCommand extends Request {
  readonly type: 'killSwitch'
  readonly on: boolean
}

/** Pulls all quotes once they trade `quantity` within `windowMs`. A quantity of 0 turns it off. */
export interface ProtectionCommand extends Request {
  readonly type: 'protection'
  readonly quantity: Quantity
  readonly windowMs: number
}

export type AgentRequest = QuoteCommand | MassCancelCommand | KillSwitchCommand | ProtectionCommand

/** The login's orders are to be cancelled when it disconnects, or when the venue restarts. */
export interface GuardCommand {
  readonly type: 'guard'
  readonly login: string
  readonly agents: readonly string[]
}

/** Does nothing unless the login is guarded. */
export interface DisconnectCommand {
  readonly type: 'disconnect'
  readonly login: string
}

export type ConnectionCommand = GuardCommand | DisconnectCommand
