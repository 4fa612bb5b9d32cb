import type { AuctionMethod, AuctionOrder, AuctionRules } from '../auction/model.js'
import type { Optional } from '../optional.js'
import { type Instant, type Price, type Quantity, SECOND } from '../units.js'

/** Rules §4.4.1.1 names the first four, and OMIP no. 2 the last two. */
export const CALL_KINDS = ['opening', 'event', 'closing', 'on_request', 'block', 'volume'] as const
export type CallKind = (typeof CALL_KINDS)[number]

/** A random close falls within this long before the call's stated end (OMIP no. 5). */
export const RANDOM_CLOSE_WINDOW = 30 * SECOND

/** What the operator chooses for each auction. */
export interface AuctionSettings {
  readonly method: AuctionMethod
  /** An open call shows its book and an indicative price (OMIP no. 3). */
  readonly open: boolean
  readonly randomClose: boolean
  /** Whether the result waits for the operator before it makes any trade (OMIP nos. 28, 29). */
  readonly validation: boolean
}

export const MIBGAS_AUCTION: AuctionSettings = {
  method: 'mibgas',
  open: false,
  randomClose: false,
  validation: false,
}

export type SettingChanges = Optional<AuctionSettings>

export function withChanges<Base extends AuctionSettings>(
  base: Base,
  changes: SettingChanges,
): Base {
  return {
    ...base,
    method: changes.method ?? base.method,
    open: changes.open ?? base.open,
    randomClose: changes.randomClose ?? base.randomClose,
    validation: changes.validation ?? base.validation,
  }
}

/** Everything that defines one auction of one product. */
export interface CallTerms extends AuctionSettings {
  readonly kind: CallKind
  readonly opensAt: Instant
  /** When orders stop and MAT begins. With a random close, the latest that this can be. */
  readonly closesAt: Instant
  /** When MAT ends. It may equal `closesAt`. */
  readonly endsAt: Instant
  /** The phase after MAT. */
  readonly follows: 'CON' | 'FIN' | 'UPC'
  /** Who may post AONs: these agents, or if unset the liquidity providers. */
  readonly aonFrom?: readonly string[] | undefined
  /** If set, only these agents may bid. */
  readonly bidders?: readonly string[] | undefined
  /** If set, the only price that an order may carry. */
  readonly onlyPrice?: Price | undefined
}

/**
 * `held` waits for validation, and `matched` is firm. `annulled` and `repeated` have no trades that
 * stand. `dropped` never came to matching, because its session closed first.
 */
export const CALL_STAGES = [
  'scheduled',
  'open',
  'held',
  'matched',
  'annulled',
  'repeated',
  'dropped',
] as const
export type CallStage = (typeof CALL_STAGES)[number]

/** An order as it stood when its call closed. */
export interface Bid extends AuctionOrder {
  readonly agent: string
  readonly id: string
}

export interface CallResult {
  /** When the call in fact closed. */
  readonly closedAt: Instant
  /** Unset if nothing matched. */
  readonly price: Price | undefined
  readonly quantity: Quantity
  readonly rules: AuctionRules
  /** In posting order. Only a product's latest auctions keep them. */
  bids: readonly Bid[] | undefined
  /** The numbers of its trades; none while it is held. */
  readonly trades: number[]
}

type Changeable<Fields> = { -readonly [Name in keyof Fields]: Fields[Name] }

export interface AuctionCall extends Changeable<CallTerms> {
  /** Counts the market's auctions from 1. */
  readonly id: number
  stage: CallStage
  result: CallResult | undefined
}

/** Ends a call at the moment that was drawn for it, which the core learns only now. */
export interface CloseCallCommand {
  readonly type: 'closeCall'
  readonly product: string
  readonly call: number
}
