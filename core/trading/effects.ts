import { countForFees } from '../clearing/fees/usage.js'
import type { TradeEvent } from '../events.js'
import type { Agent } from '../members/agent.js'
import { countTrade, discountTrade } from '../prices/tally.js'
import { accrueTrade } from '../risk/deliveries.js'
import type { Listing } from '../sessions/listing.js'
import type { Instant } from '../units.js'

/** A trade, with what it touches looked up. */
export interface Deal {
  readonly trade: TradeEvent
  readonly time: Instant
  readonly listing: Listing
  readonly buyer: Agent
  readonly seller: Agent
}

// Every trade, from the book or over the counter, reaches positions, limits and prices from here.

export function applyTrade(deal: Deal): void {
  const { listing, trade } = deal
  addPositions(deal, trade.quantity)
  accrueTrade(deal, trade.quantity)
  countForFees(deal, trade.quantity)
  countTrade(listing, trade, deal.time)
}

/** For a trade that is cancelled on its own trading day. */
export function undoTrade(deal: Deal): void {
  addPositions(deal, -deal.trade.quantity)
  accrueTrade(deal, -deal.trade.quantity)
  countForFees(deal, -deal.trade.quantity)
  discountTrade(deal.listing, deal.trade)
}

function addPositions({ trade, listing, buyer, seller }: Deal, quantity: number): void {
  buyer.positions.add(listing.product, trade.buy.portfolio, 'buy', quantity)
  seller.positions.add(listing.product, trade.sell.portfolio, 'sell', quantity)
}
