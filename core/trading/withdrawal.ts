import { isOpen, type Order } from '../book/order.js'
import type { RemovalReason } from '../events.js'
import type { Listing } from '../sessions/listing.js'
import type { MarketState } from '../state.js'
import { removeOrder } from './trades.js'

/** The venue's own cancels. While a product's auction is matching they are held. */
export function withdraw(state: MarketState, orders: readonly Order[], why: RemovalReason): void {
  for (const order of orders) {
    const { phase, heldCancels } = order.listing
    if (phase !== 'MAT') removeOrder(state, order, why)
    else if (!heldCancels.has(order)) heldCancels.set(order, why)
  }
}

export function applyHeldCancels(state: MarketState, { heldCancels }: Listing): void {
  for (const [order, why] of heldCancels) if (isOpen(order)) removeOrder(state, order, why)
  heldCancels.clear()
}

/** Runs once the incoming order has finished: its walk was promised the book as it stood. */
export function pullTrippedQuotes(state: MarketState): void {
  for (const agent of state.trippedAgents.splice(0)) {
    const quantity = agent.protection?.traded ?? 0
    const sequence = ++agent.lastSequence
    state.report.publish({ type: 'tripped', agent: agent.name, sequence, quantity })
    const quotes = [...agent.quotes.buy.values(), ...agent.quotes.sell.values()]
    withdraw(
      state,
      quotes.sort((first, second) => first.number - second.number),
      'protection',
    )
  }
}
