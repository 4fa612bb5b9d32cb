// What the order path asks about a product that is listed for one auction.
import { copyOf, type Order } from '../book/order.js'
import type { FilledEvent, TradeEvent } from '../events.js'
import type { Agent } from '../members/agent.js'
import { covers } from '../members/day-ranges.js'
import type { Product } from '../products/product.js'
import { type Refusal, refuse } from '../refusals.js'
import { auctionGuarantee } from '../risk/account.js'
import { type Cents, formatEuros } from '../risk/valuation.js'
import type { MarketState } from '../state.js'
import { opposite, type Side } from '../units.js'
import type { RequestedAuction } from './model.js'
import { findAuction } from './register.js'

function auctionOf(
  state: Readonly<MarketState>,
  { auction }: Product,
): RequestedAuction | undefined {
  return auction === undefined ? undefined : findAuction(state, auction)
}

export function checkClearing(agent: Agent, product: Product): Refusal | undefined {
  const { clearing, lastTrading: day } = product
  if (clearing !== 'ccp' || agent.isCcp || covers(agent.ccpDays, day, day)) return undefined
  return refuse('not_authorised', `${agent.name} is not authorised by the CCP.`)
}

/** Sides are fixed, so that the initiator is a party to every trade of an auction on request. */
export function checkBid(
  state: MarketState,
  product: Product,
  agent: Agent,
  side: Side,
): Refusal | undefined {
  const auction = auctionOf(state, product)
  if (auction?.kind !== 'on_request' || auction.side === undefined) return undefined
  const allowed = agent.name === auction.initiator ? auction.side : opposite(auction.side)
  if (side !== allowed) return refuse('not_authorised', `You may only ${allowed} ${product.code}.`)
  return checkClearing(agent, product)
}

function owesGuarantee(auction: RequestedAuction, { name }: Agent): boolean {
  return auction.guarantee > 0 && name !== auction.initiator && !auction.guaranteed.has(name)
}

export function checkBidGuarantee(
  state: MarketState,
  product: Product,
  agent: Agent,
): Refusal | undefined {
  const auction = auctionOf(state, product)
  if (auction === undefined || !owesGuarantee(auction, agent)) return undefined
  const free = auctionGuarantee(agent) - heldForAuctions(state, agent.name)
  if (free >= auction.guarantee) return undefined
  const needed = `Bidding needs a guarantee of ${formatEuros(auction.guarantee)}`
  return refuse(
    'operating_limit',
    `${needed}; your Auctions account has ${formatEuros(free)} free.`,
  )
}

/** For an agent whose order has been accepted. */
export function holdGuarantee(state: MarketState, product: Product, agent: Agent): void {
  const auction = auctionOf(state, product)
  if (auction && owesGuarantee(auction, agent)) auction.guaranteed.add(agent.name)
}

/** How much of the agent's Auctions account the running auctions hold. */
export function heldForAuctions(state: Readonly<MarketState>, agent: string): Cents {
  let held = 0
  for (const { guaranteed, guarantee } of state.requestedAuctions.live.values()) {
    if (guaranteed.has(agent)) held += guarantee
  }
  return held
}

/** Keeps a trade whose fills have just been reported, for when its auction ends. */
export function noteTrade(state: MarketState, trade: TradeEvent, buy: Order, sell: Order): void {
  const fills = [fillOf(buy, trade), fillOf(sell, trade)]
  state.requestedAuctions.live
    .get(buy.listing.product.auction ?? 0)
    ?.trades.push({ trade, time: state.report.time, fills })
}

function fillOf(live: Order, { trade, phase, price, quantity }: TradeEvent): FilledEvent {
  const order = copyOf(live)
  const sequence = live.owner.lastSequence
  return { type: 'filled', agent: order.agent, sequence, order, trade, phase, price, quantity }
}
