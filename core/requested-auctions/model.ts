import type { AuctionSettings } from '../calls/call.js'
import type { TradeRecord } from '../corrections/cancel-trade.js'
import type { Product } from '../products/product.js'
import type { Cents } from '../risk/valuation.js'
import type { Day, Price, Quantity, Side } from '../units.js'

export const AUCTION_KINDS = ['on_request', 'block', 'volume'] as const
export type AuctionKind = (typeof AUCTION_KINDS)[number]

/** The first three are live. A `concluded` auction took place, whether or not it traded. */
export const AUCTION_STATUSES = [
  'requested',
  'called',
  'running',
  'concluded',
  'refused',
  'cancelled',
] as const
export type AuctionStatus = (typeof AUCTION_STATUSES)[number]

/** The call's day, and its start and end in minutes of Madrid's wall-clock day. */
export interface Hours {
  readonly day: Day
  readonly opens: number
  readonly closes: number
}

/** The order that the venue enters for a block auction's initiator. */
export interface Block {
  readonly price: Price
  readonly quantity: Quantity
  /** Empty for the default. */
  readonly portfolio: string
  /** The limits on size and price that it missed when it was requested (OMIP nos. 16 to 19). */
  readonly faults: readonly string[]
}

/** An auction outside the timetable. Each runs on a product that is listed for it alone. */
export interface RequestedAuction {
  readonly id: number
  readonly kind: AuctionKind
  status: AuctionStatus
  /** Why it was refused or cancelled. */
  reason: string
  /** Until it is, only its initiator and the operator know of it. */
  wasCalled: boolean
  product: Product
  settings: AuctionSettings
  /** Empty for a volume auction, which has no side or hours either. */
  readonly initiator: string
  readonly side: Side | undefined
  hours: Hours | undefined
  readonly block: Block | undefined
  /** Who may bid. If empty, everyone who may trade the product. */
  bidders: readonly string[]
  /** Held from each bidder's Auctions account, from its first order until the auction ends. */
  guarantee: Cents
  readonly guaranteed: Set<string>
  /** Its trades, only until it ends. */
  trades: TradeRecord[]
  result: { readonly price: Price; readonly quantity: Quantity } | undefined
}

export interface RequestedAuctions {
  lastNumber: number
  readonly live: Map<number, RequestedAuction>
  /** The latest to end, oldest first. */
  readonly ended: RequestedAuction[]
  /** Whether registering an OTC trade starts a volume auction. */
  volumeAuctions: boolean
}

export function noRequestedAuctions(): RequestedAuctions {
  return { lastNumber: 0, live: new Map(), ended: [], volumeAuctions: false }
}

/** The last word on an auction. The parties are not for publication. */
export interface AuctionEndedEvent {
  readonly type: 'auctionEnded'
  readonly auction: number
  readonly kind: AuctionKind
  readonly status: AuctionStatus
  readonly initiator: string
  readonly terms: Product
  /** The numbers of the trades that stand: for an instrumental product, those in the real one. */
  readonly trades: readonly number[]
}
