import type { AuctionOrder } from '../../core/auction/model.js'
import type { Price, Quantity, Side } from '../../core/units.js'

/** The stretch of an aggregate curve at one price. It starts where the one before ends. */
export interface CurveStep {
  readonly price: Price
  /** The quantity offered at this price or a more competitive one. */
  readonly total: Quantity
}

/** The aggregate purchase or sales curve, most competitive price first. */
export function aggregateCurve(orders: readonly AuctionOrder[], side: Side): CurveStep[] {
  const levels = new Map<Price, Quantity>()
  for (const order of orders) {
    if (order.side === side) levels.set(order.price, (levels.get(order.price) ?? 0) + order.open)
  }
  const prices = Float64Array.from(levels.keys()).sort()
  if (side === 'buy') prices.reverse()
  let total = 0
  return Array.from(prices, (price) => ({ price, total: (total += levels.get(price) ?? 0) }))
}
