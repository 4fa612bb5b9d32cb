import { type TradeNews, tradeOf } from '../../core/feeds/recipients.js'
import type { Product } from '../../core/products/product.js'
import type { Day, Instant, Quantity, Side } from '../../core/units.js'

export type Delivery = Pick<Product, 'area' | 'firstDelivery' | 'lastDelivery'>

/** A trade or its cancellation, with what its product delivers. */
export interface Movement {
  readonly event: TradeNews
  readonly time: Instant
  /** The trading day. */
  readonly day: Day
  readonly delivery: Delivery
}

export const SIDES = ['buy', 'sell'] as const

/** Purchases are positive and sales negative (Spot §4.4.2, §5.3). A cancellation reverses them. */
export function signedQuantity(event: TradeNews, side: Side): Quantity {
  const { quantity } = tradeOf(event)
  return (side === 'buy') === (event.type === 'trade') ? quantity : -quantity
}

export function compareTexts(first: string, second: string): number {
  return first < second ? -1 : Number(first > second)
}
