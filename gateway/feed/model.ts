import type { BookAction } from '../../core/book/order-book.js'
import type { Phase, TradePhase } from '../../core/events.js'
import type { IndexEvent, PricesEvent } from '../../core/prices/events.js'
import type { Product } from '../../core/products/product.js'
import type { Instant, Price, Quantity, Side } from '../../core/units.js'

/** The most price levels that a limited depth may ask for. */
export const MAX_DEPTH = 50

/** One way of seeing one product's book. All its subscribers get the very same objects. */
export interface Topic {
  readonly product: string
  readonly view: 'orders' | 'levels'
  /** How many of the best price levels of each side, up to `MAX_DEPTH`; 0 for all. */
  readonly depth: number
}

/** An order, or all the orders at one price. */
export interface BookEntry {
  readonly side: Side
  readonly price: Price
  /** What is shown: an iceberg's reserve never counts. */
  readonly quantity: Quantity
  /** The order's public id; 0 for a level. */
  readonly id: number
  /** False for a level. */
  readonly aon: boolean
  /** 1 for an order. */
  readonly orders: number
}

/** States the entry as it now is. An order joins the back of its price; a deletion has quantity 0. */
export interface BookChange extends BookEntry {
  readonly action: BookAction
}

export interface PublicTrade {
  readonly type: 'trade'
  /** The number that its parties' fills carry. */
  readonly trade: number
  readonly phase: TradePhase
  readonly price: Price
  readonly quantity: Quantity
  readonly time: Instant
}

/** Comes before the auction's trades. */
export interface AuctionResult {
  readonly type: 'auction'
  readonly price: Price
  readonly quantity: Quantity
  readonly time: Instant
}

/** A trade of today no longer stands. `time` is when it was cancelled. */
export interface CancelledTrade extends Omit<PublicTrade, 'type'> {
  readonly type: 'tradeCancelled'
}

export type TradeNews = PublicTrade | AuctionResult | CancelledTrade

/** What an open call would trade if it closed now. */
export interface Indicative {
  readonly price: Price
  readonly quantity: Quantity
}

/** A deletion, with quantity 0, means that nothing would trade any more. */
export interface IndicativeChange extends Indicative {
  readonly action: BookAction
}

interface BookMessage {
  readonly topic: Topic
  /** Each later message of a subscription, update or snapshot, has the next number. */
  readonly sequence: number
  readonly time: Instant
  readonly phase: Phase
  /** MWh/day traded in the book today. */
  readonly tradedToday: Quantity
}

/** Replaces whatever the subscriber held. */
export interface BookSnapshot extends BookMessage {
  /** False in a closed call: `entries` is then empty, and only `hasBuys` and `hasSells` tell. */
  readonly visible: boolean
  readonly hasBuys: boolean
  readonly hasSells: boolean
  /** Buys and then sells, each in priority. */
  readonly entries: readonly BookEntry[]
  /** Once the session has closed. */
  readonly prices: PricesEvent | undefined
  /** Once it is published, for a product that delivers today. */
  readonly index: IndexEvent | undefined
  readonly indicative: Indicative | undefined
}

/** What one batch did. It is never empty. */
export interface BookUpdate extends BookMessage {
  readonly trades: readonly TradeNews[]
  readonly changes: readonly BookChange[]
  /** Unset if it has not changed. */
  readonly indicative: IndicativeChange | undefined
}

/**
 * Is called before the batch is durable, so it must write to an outbox and never to a socket. It
 * may unsubscribe from a call, but not subscribe or submit commands.
 */
export interface BookSubscriber {
  /** First of all; then when the phase changes, or a closed call gains or loses a whole side. */
  onSnapshot(snapshot: BookSnapshot): void
  /** `snapshot` gives the book after the update, if it is called at once. */
  onUpdate(update: BookUpdate, snapshot: () => BookSnapshot): void
  /** The product has gone, and the subscription with it. */
  onDelisted(): void
}

export interface ProductStatus {
  readonly product: Product
  readonly phase: Phase
  /** When the phase ends, if that is known. */
  readonly endsAt: Instant | undefined
}

/** `phase` also comes when only the phase's end has changed. */
export interface ProductNews extends ProductStatus {
  readonly type: 'listed' | 'phase' | 'delisted'
  readonly time: Instant
}

/** Is called on the same terms as a `BookSubscriber`. */
export type ProductWatcher = (news: ProductNews) => void

/** Is called on the same terms as a `BookSubscriber`. */
export type PriceWatcher = (news: PricesEvent | IndexEvent) => void

/** Ends a subscription. It may be called more than once. */
export type Unsubscribe = () => void
