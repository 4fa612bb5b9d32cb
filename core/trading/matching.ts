import { nextSlicePrice, type Order } from '../book/order.js'
import type { Agent } from '../members/agent.js'
import { traitsOf } from '../order-types.js'
import { type Refusal, refuse } from '../refusals.js'
import type { Listing } from '../sessions/listing.js'
import type { MarketState } from '../state.js'
import type { Quantity } from '../units.js'
import { limitOf, type Sweep, type Terms } from './sweep.js'
import { makeTrade, removeOrder } from './trades.js'

/** Works out what the order would trade on entry: nothing, outside continuous trading. */
export function planTrades(sweep: Sweep, listing: Listing, terms: Terms, open: Quantity): void {
  if (listing.phase !== 'CON') return sweep.abandon(open)
  sweep.plan(listing, terms, open)
  if (sweep.left > 0 && traitsOf(terms.orderType).isAllOrNothing) sweep.abandon(open)
}

/** The self-match and business-group checks (Rules §4.3.4), once the trades are planned. */
export function checkCrossing(
  sweep: Sweep,
  listing: Listing,
  agent: Agent,
  terms: Terms,
): Refusal | undefined {
  for (let index = 0; index < sweep.length; index++) {
    const { owner, id } = sweep.orders[index]
    if (owner === agent) return refuse('self_match', `It would trade with your own order ${id}.`)
  }
  if (!listing.book.crossesOwnParty(agent, terms.side, limitOf(terms, listing))) return undefined
  return listing.phase === 'CON'
    ? refuse('group_match', 'Its price crosses an order of your business group.')
    : refuse('self_match', 'Its price crosses one of your own orders for this auction.')
}

/** Makes the planned trades, and then rests or removes what the order has left. */
export function executePlan(state: MarketState, order: Order): void {
  const { sweep } = state
  for (let index = 0; index < sweep.length; index++) {
    const resting = sweep.orders[index]
    const buy = order.side === 'buy' ? order : resting
    const sell = order.side === 'buy' ? resting : order
    makeTrade(state, { buy, sell, quantity: sweep.quantities[index] }, resting.price, 'continuous')
    if (resting.level === undefined && resting.open > 0) showNextSlice(state, resting)
  }
  if (order.open === 0) return
  if (traitsOf(order.orderType).rests) order.listing.book.add(order)
  else removeOrder(state, order, 'unfilled')
}

function showNextSlice(state: MarketState, iceberg: Order): void {
  const { listing } = iceberg
  const price = nextSlicePrice(iceberg, iceberg.price)
  if (!listing.allowsPrice(price)) return removeOrder(state, iceberg, 'unfilled')
  iceberg.price = price
  iceberg.posted = ++listing.lastPosted
  iceberg.publicId = ++listing.lastPublicId
  listing.book.add(iceberg)
  state.report.restated(iceberg, iceberg.step !== 0)
}
