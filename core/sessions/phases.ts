import type { Order } from '../book/order.js'
import { takeOver } from '../calls/admission.js'
import type { Phase } from '../events.js'
import { closeOtcSession } from '../otc/lapse.js'
import { followPhase } from '../requested-auctions/running.js'
import { closeRiskDay } from '../risk/daily.js'
import { closePrices } from '../prices/publication.js'
import type { MarketState } from '../state.js'
import { givePublicId, liftOrders, reEnter } from '../trading/re-entry.js'
import { removeOrder } from '../trading/trades.js'
import { applyHeldCancels, pullTrippedQuotes } from '../trading/withdrawal.js'
import type { Listing } from './listing.js'

/** Moves a product to a phase (Rules §4.1.2), and does what happens as that phase begins. */
export function enterPhase(state: MarketState, listing: Listing, phase: Phase): void {
  if (listing.phase === phase) return
  if (listing.phase === 'MAT') applyHeldCancels(state, listing)
  const carried = phase === 'AUC' || phase === 'CON' ? liftOrders(listing) : []
  showPhase(state, listing, phase)
  if (phase === 'AUC' && listing.call) takeOver(state, listing, listing.call, carried)
  else reEnter(state, listing, carried)
  if (phase === 'CON') listing.anchorPrice = listing.definedPrice
  if (phase === 'FIN') closeSession(state, listing)
  pullTrippedQuotes(state)
  if (listing.product.auction !== undefined) followPhase(state, listing)
}

/** Changes the phase and leaves the orders be, as when an interrupted phase goes on. */
export function showPhase(state: MarketState, listing: Listing, phase: Phase): void {
  listing.phase = phase
  listing.book.watch(phase === 'CON' ? 'group' : 'agent')
  state.report.publish({ type: 'phase', product: listing.product.code, phase })
}

export function expire(state: MarketState, orders: readonly Order[]): void {
  for (const order of orders) if (order.open > 0) removeOrder(state, order, 'expired')
}

/** The orders that outlast a session are all on show, though it may have ended in a closed call. */
function showSurvivors(state: MarketState, listing: Listing): void {
  const isHidden = ({ publicId, level }: Order): boolean => publicId === 0 || level === undefined
  if (!listing.orders().some(isHidden)) return
  for (const order of liftOrders(listing)) {
    givePublicId(state, order)
    listing.book.add(order)
  }
}

function closeSession(state: MarketState, listing: Listing): void {
  closeOtcSession(state, listing.product.code)
  const isLast = state.day >= listing.product.lastTrading
  expire(
    state,
    listing.orders().filter(({ validity }) => isLast || validity !== 'extended'),
  )
  // An instrumental product has no session or prices of its own.
  if (listing.product.instrumentFor !== undefined) return
  closeRiskDay(state, listing)
  showSurvivors(state, listing)
  closePrices(state, listing)
}
