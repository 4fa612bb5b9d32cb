import { OrderBook } from '../book/order-book.js'
import { byPosting, isOpen, type Order } from '../book/order.js'
import type { AuctionCall } from '../calls/call.js'
import type { Phase, RemovalReason } from '../events.js'
import { newFigures } from '../prices/model.js'
import type { Product } from '../products/product.js'
import { isWithin, type PriceLimit } from '../risk/price-limits.js'
import type { Instant, Price, Quantity } from '../units.js'

export interface Interruption {
  /** Unset if it lasts until the operator ends it. */
  readonly until: Instant | undefined
  /** The phase that it cut short. */
  readonly during: Phase
}

/** A listed product, and the state of its trading. */
export class Listing {
  phase: Phase = 'UPC'
  readonly book: OrderBook
  lastTradePrice: Price | undefined = undefined
  /** From the latest session that has ended. */
  previousLastPrice: Price | undefined = undefined
  /** Traded in the book today. */
  tradedToday: Quantity = 0
  /** The CCP's range for today, if it has given one. */
  priceLimit: PriceLimit | undefined = undefined
  figures = newFigures()
  lastPosted = 0
  lastPublicId = 0
  /** The venue's cancels that wait for the auction's matching phase to end. */
  readonly heldCancels = new Map<Order, RemovalReason>()

  /** When today's session is to begin, if the product has no book and so no auction to begin it. */
  opensAt: Instant | undefined = undefined
  /** When today's session ends; unset if there is none, or it is over. */
  closesAt: Instant | undefined = undefined
  /** Today's auctions, and any scheduled for later days. */
  calls: AuctionCall[] = []
  /** The auction now in its call or its matching. */
  call: AuctionCall | undefined = undefined
  /** The phase while there is neither an auction nor an interruption. */
  betweenCalls: AuctionCall['follows'] = 'UPC'
  interruption: Interruption | undefined = undefined
  /** The orders that the auction did not take over. Some may have been cancelled or modified since. */
  outsideCall: Order[] = []
  /** The price from which volatility is measured. */
  anchorPrice: Price | undefined = undefined

  /** The product's terms never change, but its trading dates follow the calendar. */
  constructor(public product: Product) {
    this.book = new OrderBook(product)
  }

  /** The price that warnings are measured from (Rules §4.3.5.1). */
  get definedPrice(): Price | undefined {
    return this.lastTradePrice ?? this.previousLastPrice
  }

  /**
   * Whether agents may see each other's orders now. In a closed call they learn only whether any
   * exist (Rules §4.4.1.3). An interruption may cut a call short, so it shows no more.
   */
  get isBookVisible(): boolean {
    const { phase } = this
    return phase === 'CON' || phase === 'FIN' || (phase === 'AUC' && this.call?.open === true)
  }

  /** Every open order, in the book or waiting outside an auction, in posting order. */
  orders(): Order[] {
    const waiting = this.outsideCall.filter((order) => order.level === undefined && isOpen(order))
    const resting = this.book.orders()
    return waiting.length === 0 ? resting : resting.concat(waiting).sort(byPosting)
  }

  allowsPrice(price: Price): boolean {
    const { minPrice, maxPrice } = this.product
    return price >= minPrice && price <= maxPrice && isWithin(this.priceLimit, price)
  }
}

/** Whether today's session has yet to begin, even if the product is interrupted meanwhile. */
export function awaitsSession({ phase, interruption }: Listing): boolean {
  return phase === 'UPC' || (phase === 'INT' && interruption?.during === 'UPC')
}
