import type { Order } from '../book/order.js'
import type { Agent } from '../members/agent.js'
import { traitsOf } from '../order-types.js'
import { type Refusal, refuse } from '../refusals.js'
import type { Listing } from '../sessions/listing.js'
import type { MarketState } from '../state.js'
import { reEnter } from '../trading/re-entry.js'
import { formatPrice, type Price } from '../units.js'
import type { AuctionCall } from './call.js'

/** Why the agent may not post an AON in this call, if it may not. */
export function aonFault({ method, aonFrom }: AuctionCall, agent: Agent): string | undefined {
  if (method !== 'mibgas') return `An auction by the ${method} method takes no AON.`
  if (aonFrom !== undefined) {
    return aonFrom.includes(agent.name) ? undefined : 'You may not post AONs in this auction.'
  }
  return agent.liquidityProvider
    ? undefined
    : 'Only liquidity providers may post AONs in an auction.'
}

export function checkBidder(call: AuctionCall | undefined, agent: Agent): Refusal | undefined {
  if (call?.bidders === undefined || call.bidders.includes(agent.name)) return undefined
  return refuse('not_authorised', 'You are not admitted to this auction.')
}

export function checkOnlyPrice(call: AuctionCall | undefined, price: Price): Refusal | undefined {
  if (call?.onlyPrice === undefined || call.onlyPrice === price) return undefined
  return refuse('bad_price', `This auction takes orders only at ${formatPrice(call.onlyPrice)}.`)
}

function isBarred(call: AuctionCall, { orderType, owner, price }: Order): boolean {
  const { entersCalls, isAllOrNothing } = traitsOf(orderType)
  return (
    !entersCalls ||
    (isAllOrNothing && aonFault(call, owner) !== undefined) ||
    (checkBidder(call, owner) ?? checkOnlyPrice(call, price)) !== undefined
  )
}

/** Enters the carried orders into a call. Those that it does not take wait outside for its end. */
export function takeOver(
  state: MarketState,
  listing: Listing,
  call: AuctionCall,
  orders: readonly Order[],
): void {
  // Continuous trading lets an AON rest across its agent's own order, which a call does not.
  const crossesOwn = ownCrossings(orders)
  const waits = (order: Order): boolean =>
    isBarred(call, order) || (traitsOf(order.orderType).isAllOrNothing && crossesOwn(order))
  listing.outsideCall = orders.filter(waits)
  reEnter(
    state,
    listing,
    orders.filter((order) => !waits(order)),
  )
}

function ownCrossings(orders: readonly Order[]): (order: Order) => boolean {
  const bids = new Map<Agent, Price>()
  const offers = new Map<Agent, Price>()
  for (const { owner, side, price } of orders) {
    if (side === 'buy') bids.set(owner, Math.max(price, bids.get(owner) ?? price))
    else offers.set(owner, Math.min(price, offers.get(owner) ?? price))
  }
  return ({ owner, side, price }) =>
    side === 'buy'
      ? price >= (offers.get(owner) ?? Infinity)
      : price <= (bids.get(owner) ?? -Infinity)
}
