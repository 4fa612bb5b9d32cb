import type {
  AuctionOrder,
  AuctionResult,
  AuctionRules,
  Exclusion,
} from '../../core/auction/model.js'
import { accepts, formatPrice, type Quantity } from '../../core/units.js'
import type { BookOrder } from './book-file.js'

export interface OrderOutcome<Order = BookOrder> {
  readonly order: Order
  readonly filled: Quantity
  /** Why it got that much, in a few words. */
  readonly reason: string
}

/** What became of each order, in the book's own order. */
export function orderOutcomes<Order extends AuctionOrder>(
  orders: readonly Order[],
  { price, fills, excluded }: AuctionResult<Order>,
  { method }: AuctionRules,
): OrderOutcome<Order>[] {
  const filled = new Map([...fills].map(({ order, quantity }) => [order, quantity]))
  const gone = new Set(excluded.map(({ order }) => order))
  const marginal = { buy: { count: 0, open: 0, filled: 0 }, sell: { count: 0, open: 0, filled: 0 } }
  for (const order of orders) {
    if (order.price !== price || order.orderType === 'aon') continue
    marginal[order.side].count++
    marginal[order.side].open += order.open
    marginal[order.side].filled += filled.get(order) ?? 0
  }

  const reason = (order: Order, quantity: Quantity): string => {
    if (gone.has(order)) return 'excluded'
    if (quantity === order.open) return 'filled'
    if (price === undefined) return 'unmatched'
    if (!accepts(order.side, order.price, price)) {
      return `its limit is ${order.side === 'buy' ? 'below' : 'above'} the price`
    }
    const block = marginal[order.side]
    if (method === 'mibgas' && order.orderType !== 'aon' && block.count > 1 && block.filled > 0) {
      return `pro rata: orders for ${block.open} at this price share ${block.filled}`
    }
    return quantity > 0 ? 'takes the last of the volume' : 'orders ranked ahead took the volume'
  }
  return orders.map((order) => {
    const quantity = filled.get(order) ?? 0
    return { order, filled: quantity, reason: reason(order, quantity) }
  })
}

/** Why an AON was excluded, as a sentence. */
export function explainExclusion({ order, volume, wouldFill }: Exclusion<BookOrder>): string {
  const terms = `${order.side} ${order.open} at ${formatPrice(order.price)}`
  return `Order ${order.id} (${terms}): the curves crossed at a volume of ${volume}, which took only ${wouldFill} of it.`
}
