import { OrderBook } from '../book/order-book.js'
import type { Order } from '../book/order.js'
import type { Phase, RemovalReason } from '../events.js'
import type { Product } from '../products/product.js'
import { isWithin, type PriceLimit } from '../risk/price-limits.js'
import type { Price, Quantity } from '../units.js'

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
  lastPosted = 0
  lastPublicId = 0
  /** The venue's cancels that wait for the auction's matching phase to end. */
  readonly heldCancels = new Map<Order, RemovalReason>()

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
    return this.phase === 'CON' || this.phase === 'FIN'
  }

  allowsPrice(price: Price): boolean {
    const { minPrice, maxPrice } = this.product
    return price >= minPrice && price <= maxPrice && isWithin(this.priceLimit, price)
  }
}
