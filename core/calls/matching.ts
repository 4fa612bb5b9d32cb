import { type AuctionResult, type AuctionRules, clearAuction } from '../auction/clearing.js'
import type { Order } from '../book/order.js'
import { announce } from '../operations/messages.js'
import type { Listing } from '../sessions/listing.js'
import { enterPhase, expire } from '../sessions/phases.js'
import type { MarketState } from '../state.js'
import { makeTrade, removeOrder } from '../trading/trades.js'
import { pullTrippedQuotes } from '../trading/withdrawal.js'
import type { AuctionCall, Bid, CallResult } from './call.js'

/** How many of a product's auctions of the day keep their orders, to explain their results. */
const EXPLAINED_AUCTIONS = 10

export function rulesOf(listing: Readonly<Listing>, { method }: AuctionCall): AuctionRules {
  const { lot, tick } = listing.product
  const reference = listing.definedPrice
  return reference === undefined ? { method, lot, tick } : { method, lot, tick, reference }
}

function bidOf({ agent, id, side, price, open, orderType }: Order): Bid {
  return { agent, id, side, price, open, orderType }
}

/** Stops taking orders, and works out the result. It is firm at once unless it needs validation. */
export function closeCall(state: MarketState, listing: Listing, call: AuctionCall): void {
  enterPhase(state, listing, 'MAT')
  const orders = listing.book.orders()
  const rules = rulesOf(listing, call)
  const cleared = clearAuction(orders, rules)
  const { price, quantity } = cleared
  const bids = orders.map(bidOf)
  call.result = { closedAt: state.report.time, price, quantity, rules, bids, trades: [] }
  const results = listing.calls.flatMap(({ result }) => result ?? [])
  for (const old of results.slice(0, -EXPLAINED_AUCTIONS)) old.bids = undefined
  if (call.validation && price !== undefined) call.stage = 'held'
  else finishMatching(state, listing, call, cleared)
}

/** The held result, over the live orders. Nothing enters or leaves the book during MAT. */
export function heldResult(listing: Listing, { rules }: CallResult): AuctionResult<Order> {
  return clearAuction(listing.book.orders(), rules)
}

/** Where every auction's matching ends: its result becomes trades. */
export function finishMatching(
  state: MarketState,
  listing: Listing,
  call: AuctionCall,
  { price, quantity, matches }: AuctionResult<Order>,
): void {
  call.stage = 'matched'
  if (price !== undefined) {
    state.report.publish({ type: 'auction', product: listing.product.code, price, quantity })
    for (const match of matches) {
      call.result?.trades.push(state.lastTrade + 1)
      makeTrade(state, match, price, 'auction')
    }
  }
  expireAuctionOrders(state, listing)
  pullTrippedQuotes(state)
}

/** The orders that would have traded go too, or continuous trading would match them after all. */
export function discardHeldResult(state: MarketState, listing: Listing, call: AuctionCall): void {
  call.stage = 'annulled'
  for (const { order } of call.result ? heldResult(listing, call.result).fills : []) {
    removeOrder(state, order, listing.heldCancels.get(order) ?? 'cancelled')
  }
  expireAuctionOrders(state, listing)
}

export function lapse(state: MarketState, listing: Listing, call: AuctionCall): void {
  announce(state, `The auction of ${listing.product.code} was not validated, and is annulled.`)
  discardHeldResult(state, listing, call)
}

function expireAuctionOrders(state: MarketState, listing: Listing): void {
  expire(
    state,
    listing.orders().filter(({ validity }) => validity === 'auction'),
  )
}
