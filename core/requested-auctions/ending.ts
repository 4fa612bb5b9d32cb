import type { TradeEvent } from '../events.js'
import { type Actor, actsFor, type Denial, deny } from '../operations/operation.js'
import type { Listing } from '../sessions/listing.js'
import { advance, endSession } from '../sessions/progress.js'
import { delist } from '../sessions/trading-day.js'
import type { MarketState } from '../state.js'
import { formatPrice } from '../units.js'
import { moveTrades, realListing } from './instruments.js'
import type { RequestedAuction } from './model.js'
import { endAuction, findAuction, tellAgent, tellConcerned } from './register.js'

/** The operator may stop any live auction. Its initiator may only withdraw an undecided request. */
export function cancelRequestedAuction(
  state: MarketState,
  { auction: id, reason }: { readonly auction: number; readonly reason: string },
  by: Actor,
): { auction: number } | Denial {
  const auction = findAuction(state, id)
  if (auction === undefined || !actsFor(by, auction.initiator)) {
    return deny('not_found', `There is no auction ${id} of yours.`)
  }
  if (!state.requestedAuctions.live.has(id)) return deny('conflict', `Auction ${id} has ended.`)
  const isOperator = by.role === 'operator'
  if (auction.wasCalled && !isOperator) {
    return deny('not_allowed', 'Only the operator can stop an auction that has been called.')
  }
  callOff(state, auction, reason, isOperator && !auction.wasCalled ? 'refused' : 'cancelled')
  return { auction: id }
}

export function callOff(
  state: MarketState,
  auction: RequestedAuction,
  reason: string,
  status: 'refused' | 'cancelled' = 'cancelled',
): void {
  auction.reason = reason
  endAuction(state, auction, status)
  const news = `is ${status}. ${reason}`
  if (!auction.wasCalled) return tellAgent(state, auction, auction.initiator, news)
  tellConcerned(state, auction, news)
  const listing = state.listings.get(auction.product.code)
  if (listing !== undefined) retire(state, listing)
}

/** For an auction whose call and matching are over, whatever became of them. */
export function conclude(state: MarketState, auction: RequestedAuction, listing: Listing): void {
  const call = listing.calls.findLast(({ stage }) => stage !== 'repeated')
  if (call?.stage !== 'matched' || call.result === undefined) {
    const reason = call?.stage === 'annulled' ? 'Its result was annulled.' : 'It ran out of time.'
    return callOff(state, auction, reason)
  }
  const { price, quantity } = call.result
  auction.result = price === undefined ? undefined : { price, quantity }
  const real = realListing(state, auction.product)
  const trades = auction.trades.map(({ trade }) => trade)
  const numbers = real ? moveTrades(state, auction, real) : trades.map(({ trade }) => trade)
  endAuction(state, auction, 'concluded', numbers)
  const result = price === undefined ? 'no trade' : `${quantity} MWh/day at ${formatPrice(price)}`
  tellConcerned(state, auction, `has ended with ${result}.`)
  if (auction.product.clearing === 'bilateral') {
    for (const trade of trades) introduce(state, auction, trade)
  }
  if (real !== undefined) retire(state, listing)
}

/** The parties settle and notify the Technical Manager themselves (Rules §4.7, §6.1). */
function introduce(state: MarketState, auction: RequestedAuction, made: TradeEvent): void {
  const { trade, buy, sell, quantity, price } = made
  const terms = `made trade ${trade}, ${quantity} MWh/day at ${formatPrice(price)}`
  const duty = 'Notify the Technical Manager yourself.'
  tellAgent(state, auction, buy.agent, `${terms}: you buy from ${sell.agent}. ${duty}`)
  tellAgent(state, auction, sell.agent, `${terms}: you sell to ${buy.agent}. ${duty}`)
}

/** Takes away a product in which no trade stands, with its orders and its timer. */
function retire(state: MarketState, listing: Listing): void {
  listing.interruption = undefined
  listing.calls = []
  endSession(state, listing)
  advance(state, listing)
  delist(state, listing)
  for (const { positions } of state.agents.values()) positions.drop(listing.product.code)
}
