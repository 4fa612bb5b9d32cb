import type { Price, Quantity, Side } from '../units.js'

/** `mibgas` is Rules §4.4.1.4; the other three are OMIP no. 8 a, b and c. */
export const AUCTION_METHODS = ['mibgas', 'lowest', 'highest', 'symmetric'] as const
export type AuctionMethod = (typeof AUCTION_METHODS)[number]

export interface AuctionOrder {
  readonly side: Side
  readonly price: Price
  readonly open: Quantity
  /** `aon` is all or none; anything else counts as a simple order. */
  readonly orderType: string
}

export interface AuctionRules {
  readonly method: AuctionMethod
  readonly lot: Quantity
  readonly tick: Price
  /** For `symmetric`: the last trade's price, or else the reference price. */
  readonly reference?: Price
}

export interface Fill<T> {
  readonly order: T
  readonly quantity: Quantity
}

export interface Match<T> {
  readonly buy: T
  readonly sell: T
  readonly quantity: Quantity
}

/** An AON on which the curves crossed. */
export interface Exclusion<T> {
  readonly order: T
  /** What the auction would have traded at that moment. */
  readonly volume: Quantity
  /** The part of the AON that this volume took. */
  readonly wouldFill: Quantity
}

/** A limit on the price, and the order that sets it by being matched or by being left over. */
export interface PriceBound<T> {
  readonly price: Price
  readonly order: T
  readonly matched: boolean
}

/** Both ends included. */
export interface PriceRange {
  readonly low: Price
  readonly high: Price
}

export interface MibgasBasis<T> {
  readonly step: 'bounds'
  readonly lower: PriceBound<T>
  readonly upper: PriceBound<T>
}

export interface OmipBasis {
  /**
   * What decided: only one price trades the most (`volume`); the method's end of several (`lowest`,
   * `highest`); only one has the least `imbalance`; the side in `surplus`; or, within an interval,
   * the `reference` price, the end `nearest` to it, or with no reference the `middle`.
   */
  readonly step:
    'volume' | 'lowest' | 'highest' | 'imbalance' | 'surplus' | 'reference' | 'nearest' | 'middle'
  /** The prices that trade the most. */
  readonly mostVolume: PriceRange
  /** The prices among which the deciding step chose. */
  readonly candidates: PriceRange
  /** Demand less supply at the auction's price. */
  readonly imbalance: Quantity
}

export type PriceBasis<T> = MibgasBasis<T> | OmipBasis

export interface AuctionResult<T> {
  /** `undefined` if nothing trades. */
  readonly price: Price | undefined
  readonly quantity: Quantity
  /** The orders that trade: the buys in rank order, then the sells in rank order. */
  readonly fills: Iterable<Fill<T>>
  /** Buyers and sellers paired in rank order. */
  readonly matches: Iterable<Match<T>>
  /** In the order of exclusion. */
  readonly excluded: readonly Exclusion<T>[]
  /** Why that price; `undefined` if nothing trades. */
  readonly basis: PriceBasis<T> | undefined
}
