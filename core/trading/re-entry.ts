import type { Order } from '../book/order.js'
import { checkEntitlement } from '../members/entitlement.js'
import { checkCover, release, reserve } from '../risk/operating-limit.js'
import { checkPriceLimit } from '../risk/price-limits.js'
import type { Listing } from '../sessions/listing.js'
import type { MarketState } from '../state.js'
import { checkCrossing, executePlan, planTrades } from './matching.js'
import { removeOrder } from './trades.js'
import { checkPortfolio } from './validation.js'

/** Empties the book, and gives its orders and those waiting outside it in posting order. */
export function liftOrders(listing: Listing): Order[] {
  const orders = listing.orders()
  for (const order of orders) listing.book.remove(order)
  listing.outsideCall = []
  return orders
}

/** For an order that comes into view. It must be out of the book. */
export function givePublicId(state: MarketState, order: Order): void {
  if (order.publicId !== 0) return
  order.publicId = ++order.listing.lastPublicId
  state.report.restated(order, false)
}

/**
 * Enters carried orders again one by one, under the validation and matching of the phase that has
 * just begun (Rules §4.3.4). One that fails is removed. Warnings are not asked again.
 */
export function reEnter(state: MarketState, listing: Listing, orders: readonly Order[]): void {
  // Where a limit no longer covers them all, the earlier orders have the first claim on it.
  for (const order of orders) release(order)
  for (const order of orders) {
    planTrades(state.sweep, listing, order, order.open)
    const refusal =
      checkEntitlement(state, order.owner, listing.product, order.side) ??
      checkPortfolio(state, order.owner, order.portfolio) ??
      checkPriceLimit(listing, order.price) ??
      checkCover(state, listing, order.owner, order, order.open, 0) ??
      checkCrossing(state.sweep, listing, order.owner, order)
    if (refusal !== undefined) {
      removeOrder(state, order, refusal.reason)
      continue
    }
    reserve(order)
    if (listing.isBookVisible) givePublicId(state, order)
    executePlan(state, order)
  }
}
