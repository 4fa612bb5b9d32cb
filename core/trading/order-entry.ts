import { Order } from '../book/order.js'
import { checkBidder, checkOnlyPrice } from '../calls/admission.js'
import { checkVolatility } from '../calls/event-auctions.js'
import type { CancelCommand, OrderCommand } from '../commands.js'
import type { Agent } from '../members/agent.js'
import { checkCleared, clearanceOf } from '../members/clearance.js'
import { traitsOf } from '../order-types.js'
import { type Refusal, refuse } from '../refusals.js'
import { checkBid, checkBidGuarantee, holdGuarantee } from '../requested-auctions/bidding.js'
import { checkCover, reserve } from '../risk/operating-limit.js'
import { checkPriceLimit } from '../risk/price-limits.js'
import { checkOwnWarnings } from '../risk/warnings.js'
import type { Listing } from '../sessions/listing.js'
import type { MarketState } from '../state.js'
import type { Quantity } from '../units.js'
import { checkCrossing, executePlan, planTrades } from './matching.js'
import { removeOrder } from './trades.js'
import {
  checkBlocked,
  checkId,
  checkPhase,
  checkPortfolio,
  checkPrice,
  checkQuantity,
  checkType,
  checkWarnings,
  unknownProduct,
} from './validation.js'
import { pullTrippedQuotes } from './withdrawal.js'

/** Enters or modifies an order. If it gives a refusal, nothing has changed. */
export function enterOrder(
  state: MarketState,
  agent: Agent,
  command: OrderCommand,
  isQuote = false,
): Refusal | undefined {
  const { maxOpenOrders } = state.settings
  if (command.replaces === '' && agent.orders.openCount >= maxOpenOrders) {
    return refuse('throttled', `You already have the most open orders allowed, ${maxOpenOrders}.`)
  }
  const listing = state.listings.get(command.product)
  if (listing === undefined) return unknownProduct(command.product)
  const closed = checkPhase(state, listing, command)
  if (closed !== undefined) return closed

  const old = command.replaces === '' ? undefined : agent.orders.findOpen(command.replaces)
  if (command.replaces !== '' && (old?.listing !== listing || old.side !== command.side)) {
    return unknownOrder(command.replaces)
  }
  const filled = old?.filled ?? 0
  const open = command.includesFilled ? command.quantity - filled : command.quantity
  // In the order of `REFUSAL_REASONS`, since the first that applies is given.
  const refusal =
    checkTake(listing, command, open) ??
    checkId(agent, command) ??
    checkType(listing, agent, command) ??
    checkCleared(state, agent, listing.product, command.side) ??
    checkBlocked(agent, isQuote || old?.isQuote === true) ??
    checkPortfolio(state, agent, command.portfolio || (old?.portfolio ?? '')) ??
    checkBidder(listing.call, agent) ??
    checkBid(state, listing.product, agent, command.side) ??
    checkQuantity(listing.product, command, open, filled) ??
    checkPrice(listing.product, command) ??
    checkOnlyPrice(listing.call, command.price) ??
    (traitsOf(command.orderType).hasPrice ? checkPriceLimit(listing, command.price) : undefined) ??
    checkBidGuarantee(state, listing.product, agent) ??
    planAndCheck(state, listing, agent, command, open, old) ??
    checkWarnings(state, listing, command) ??
    checkOwnWarnings(clearanceOf(state, agent, listing.product).warning, command, open)
  if (refusal !== undefined) return refusal

  if (listing.product.auction !== undefined) holdGuarantee(state, listing.product, agent)
  if (old === undefined) accept(state, listing, agent, command, isQuote)
  else replace(state, old, command, open)
  if (state.trippedAgents.length > 0) pullTrippedQuotes(state)
  if (state.sweep.length > 0) checkVolatility(state, listing)
  return undefined
}

/** Rules §4.3.8. If it gives a refusal, nothing has changed. */
export function cancelOrder(
  state: MarketState,
  agent: Agent,
  command: CancelCommand,
): Refusal | undefined {
  const order = agent.orders.findOpen(command.id)
  const listing = command.product === '' ? order?.listing : state.listings.get(command.product)
  if (listing === undefined && command.product !== '') return unknownProduct(command.product)
  if (listing?.phase === 'MAT') {
    return refuse('closed', `${listing.product.code} is matching its auction.`)
  }
  if (order === undefined || order.listing !== listing) return unknownOrder(command.id)
  if (command.side !== undefined && command.side !== order.side) return unknownOrder(command.id)
  removeOrder(state, order, 'cancelled', command)
  return undefined
}

function unknownOrder(id: string): Refusal {
  return refuse('unknown_order', `You have no open order ${id} of that product and side.`)
}

function checkTake(listing: Listing, command: OrderCommand, open: Quantity): Refusal | undefined {
  if (!traitsOf(command.orderType).hasTarget) return undefined
  // During a call the type is refused anyway, and looking would tell what the book holds.
  if (listing.phase !== 'CON') return undefined
  const aon = listing.book.aon(command.target)
  if (aon?.price === command.price && aon.open === open && aon.side !== command.side) {
    return undefined
  }
  return refuse('unknown_order', 'No such AON rests opposite with exactly that price and quantity.')
}

function planAndCheck(
  state: MarketState,
  listing: Listing,
  agent: Agent,
  command: OrderCommand,
  open: Quantity,
  old: Order | undefined,
): Refusal | undefined {
  const { sweep } = state
  const selected = traitsOf(command.orderType).hasTarget
    ? listing.book.aon(command.target)
    : undefined
  if (selected === undefined) planTrades(sweep, listing, command, open)
  else sweep.select(selected)
  return (
    checkCover(state, listing, agent, command, open, old?.reserved ?? 0) ??
    checkCrossing(sweep, listing, agent, command)
  )
}

function accept(
  state: MarketState,
  listing: Listing,
  agent: Agent,
  command: OrderCommand,
  isQuote: boolean,
): void {
  const number = ++agent.lastOrderNumber
  const order = new Order(agent, listing, command.side, number, agent.defaultPortfolio)
  order.isQuote = isQuote
  if (isQuote) agent.quotes[order.side].set(order.product, order)
  post(order, command, command.quantity)
  state.report.accepted(order)
  executePlan(state, order)
}

/** A modification withdraws the order and posts a new one, so it loses priority (Rules §4.3.7). */
function replace(state: MarketState, order: Order, command: OrderCommand, open: Quantity): void {
  const previous = { id: order.id, open: order.open, login: order.login }
  order.listing.book.remove(order)
  order.owner.orders.end(order, 'replaced')
  post(order, command, open)
  state.report.replaced(order, previous)
  executePlan(state, order)
}

function post(order: Order, command: OrderCommand, open: Quantity): void {
  const { listing } = order
  order.adopt(command, open)
  order.posted = ++listing.lastPosted
  // Public ids are consecutive, so one given in a closed call would count the hidden orders.
  const isShown = listing.isBookVisible && traitsOf(order.orderType).rests
  order.publicId = isShown ? ++listing.lastPublicId : 0
  order.owner.orders.open(order)
  reserve(order)
}
