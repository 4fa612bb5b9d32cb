import { leastTradable } from '../book/fit-index.js'
import { nextSlicePrice, type Order } from '../book/order.js'
import { type OrderType, traitsOf } from '../order-types.js'
import type { Listing } from '../sessions/listing.js'
import { accepts, opposite, type Price, type Quantity, type Side } from '../units.js'

/** The terms that decide how an order meets the book. */
export interface Terms {
  readonly side: Side
  readonly orderType: OrderType
  readonly price: Price
}

/** An iceberg's next slice, which will be in the book by the time that the walk gets there. */
interface Slice {
  readonly order: Order
  readonly price: Price
  readonly open: Quantity
}

/** The worst price at which an order would trade. A market order takes any. */
export function limitOf({ side, orderType, price }: Terms, { product }: Listing): Price {
  if (traitsOf(orderType).hasPrice) return price
  return side === 'buy' ? product.maxPrice : product.minPrice
}

/**
 * The trades that an incoming order would make (Rules §4.4.2.2), worked out without touching the
 * book, so that the order can still be refused whole. One instance is reused for every order.
 */
export class Sweep {
  /** The first `length` of these are the resting orders met, and how much each trades. */
  readonly orders: Order[] = []
  readonly quantities: Quantity[] = []
  length = 0
  /** What the incoming order would have left. */
  left: Quantity = 0
  /** What the planned trades cost for one day of delivery, in thousandths of a euro. */
  cost = 0
  private side: Side = 'buy'
  private limit: Price = 0
  /** In the order in which the walk will reach them. */
  private readonly slices: Slice[] = []

  /** Walks the book once, greedily, passing over any AON larger than what is left. */
  plan(listing: Listing, terms: Terms, quantity: Quantity): void {
    this.length = 0
    this.cost = 0
    this.left = quantity
    this.side = terms.side
    this.limit = limitOf(terms, listing)
    const against = listing.book.side(opposite(terms.side))
    let resting = against.best?.first
    while (resting !== undefined && accepts(this.side, this.limit, resting.price)) {
      if (this.slices.length > 0) this.meetSlicesBefore(resting.price)
      if (this.left === 0) break
      if (leastTradable(resting) > this.left) {
        resting = against.orderPast(resting, this.left)
        continue
      }
      this.meet(resting, resting.price, resting.shown, resting.open)
      resting = this.left === 0 ? undefined : against.orderAfter(resting)
    }
    if (this.slices.length > 0) this.meetSlicesBefore(undefined)
  }

  /** Plans the one trade of a take. */
  select(aon: Order): void {
    this.length = 0
    this.cost = 0
    this.left = aon.open
    this.meet(aon, aon.price, aon.open, aon.open)
  }

  /** Gives up the planned trades. */
  abandon(quantity: Quantity): void {
    this.length = 0
    this.cost = 0
    this.left = quantity
  }

  private meet(order: Order, price: Price, shown: Quantity, open: Quantity): void {
    const quantity = Math.min(shown, this.left)
    this.orders[this.length] = order
    this.quantities[this.length++] = quantity
    this.left -= quantity
    this.cost += Math.abs(price) * quantity
    if (this.left > 0 && open > shown) this.queueSlice(order, price, open - shown)
  }

  private queueSlice(order: Order, previousPrice: Price, open: Quantity): void {
    const price = nextSlicePrice(order, previousPrice)
    if (!accepts(this.side, this.limit, price) || !order.listing.allowsPrice(price)) return
    const ahead = this.slices.findLastIndex((slice) => accepts(this.side, price, slice.price))
    this.slices.splice(ahead + 1, 0, { order, price, open })
  }

  /** A new slice joins the back of its price, so it precedes only orders at worse prices. */
  private meetSlicesBefore(restingPrice: Price | undefined): void {
    while (this.left > 0 && this.slices.length > 0) {
      const { order, price, open } = this.slices[0]
      if (restingPrice !== undefined && accepts(this.side, price, restingPrice)) return
      this.slices.shift()
      this.meet(order, price, Math.min(order.peak, open), open)
    }
    this.slices.length = 0
  }
}
