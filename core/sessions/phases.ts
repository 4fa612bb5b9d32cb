import { clearAuction } from '../auction/clearing.js'
import type { Order } from '../book/order.js'
import type { Phase } from '../events.js'
import type { MarketState } from '../state.js'
import { liftOrders, reEnter } from '../trading/re-entry.js'
import { makeTrade, removeOrder } from '../trading/trades.js'
import { applyHeldCancels, pullTrippedQuotes } from '../trading/withdrawal.js'
import type { Listing } from './listing.js'

/** Moves a product to a phase (Rules §4.1.2), and does what happens as that phase begins. */
export function enterPhase(state: MarketState, listing: Listing, phase: Phase): void {
  if (listing.phase === phase) return
  if (listing.phase === 'MAT') applyHeldCancels(state, listing)
  const carried = phase === 'AUC' || phase === 'CON' ? liftOrders(listing) : undefined
  listing.phase = phase
  listing.book.watch(phase === 'CON' ? 'group' : 'agent')
  state.report.publish({ type: 'phase', product: listing.product.code, phase })
  if (carried !== undefined) reEnter(state, listing, carried)
  else if (phase === 'MAT') matchAuction(state, listing)
  else if (phase === 'FIN') closeSession(state, listing)
  pullTrippedQuotes(state)
}

export function expire(state: MarketState, orders: readonly Order[]): void {
  for (const order of orders) if (order.open > 0) removeOrder(state, order, 'expired')
}

function matchAuction(state: MarketState, listing: Listing): void {
  const { code, lot, tick } = listing.product
  const orders = listing.book.orders()
  const { price, quantity, matches } = clearAuction(orders, { method: 'mibgas', lot, tick })
  if (price !== undefined) {
    state.report.publish({ type: 'auction', product: code, price, quantity })
    for (const match of matches) makeTrade(state, match, price, 'auction')
  }
  expire(
    state,
    orders.filter(({ validity }) => validity === 'auction'),
  )
}

function closeSession(state: MarketState, listing: Listing): void {
  const isLast = state.day >= listing.product.lastTrading
  expire(
    state,
    listing.book.orders().filter(({ validity }) => isLast || validity !== 'extended'),
  )
  listing.previousLastPrice = listing.definedPrice
  listing.lastTradePrice = undefined
}
