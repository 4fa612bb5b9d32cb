// From the call of a requested auction to its end.
import { instantAt } from '../calendar/market-day.js'
import { addCall } from '../calls/schedule.js'
import { orderCommand } from '../commands.js'
import { interruptNewListing } from '../sessions/interruptions.js'
import { Listing } from '../sessions/listing.js'
import { advance } from '../sessions/progress.js'
import type { MarketState } from '../state.js'
import { enterOrder } from '../trading/order-entry.js'
import type { Instant } from '../units.js'
import { callOff, conclude } from './ending.js'
import { realListing } from './instruments.js'
import type { RequestedAuction } from './model.js'
import { tellConcerned } from './register.js'

/** Lists the auction's product, and schedules its call if that is today. */
export function listForAuction(state: MarketState, auction: RequestedAuction): void {
  const { product } = auction
  const listing = new Listing(product)
  auction.status = 'called'
  auction.wasCalled = true
  state.listings.set(product.code, listing)
  state.report.publish({ type: 'listed', product: product.code, day: state.day, terms: product })
  interruptNewListing(state, listing)
  addTodaysCall(state, auction, listing)
  advance(state, listing)
}

/** As a day begins, before its products come and go. */
export function startAuctionDay(state: MarketState): void {
  for (const auction of state.requestedAuctions.live.values()) {
    const listing = auction.wasCalled ? state.listings.get(auction.product.code) : undefined
    if (auction.product.lastTrading < state.day) callOff(state, auction, 'Its day has passed.')
    else if (listing !== undefined) addTodaysCall(state, auction, listing)
  }
}

function addTodaysCall(state: MarketState, auction: RequestedAuction, listing: Listing): void {
  const times = callTimes(state, auction)
  if (times === undefined) return
  const { kind, initiator, bidders, settings, product } = auction
  const real = realListing(state, product)
  // No call of an instrumental product, and no wait for its result, outlasts the real session.
  listing.closesAt = real?.closesAt
  addCall(state, listing, {
    ...settings,
    ...times,
    kind,
    endsAt: times.closesAt,
    follows: real === undefined ? 'FIN' : 'UPC',
    aonFrom: kind === 'on_request' ? [initiator] : undefined,
    bidders: bidders.length > 0 ? [initiator, ...bidders] : undefined,
    onlyPrice: kind === 'volume' ? product.minPrice : undefined,
  })
}

/** A volume auction opens at once, for one minute (OMIP no. 26). */
export const VOLUME_CALL = 60_000

function callTimes(
  { today, report }: MarketState,
  { hours }: RequestedAuction,
): { opensAt: Instant; closesAt: Instant } | undefined {
  if (hours === undefined) return { opensAt: report.time, closesAt: report.time + VOLUME_CALL }
  if (hours.day !== today?.day) return undefined
  return { opensAt: instantAt(today, hours.opens), closesAt: instantAt(today, hours.closes) }
}

/** For a product that is listed for one auction, and has just changed phase. */
export function followPhase(state: MarketState, listing: Listing): void {
  const { phase, product } = listing
  const auction = state.requestedAuctions.live.get(product.auction ?? 0)
  if (auction === undefined) return
  if (phase === 'AUC' && auction.status === 'called') open(state, auction, listing)
  else if (phase === 'FIN' || (phase === 'UPC' && auction.status === 'running')) {
    conclude(state, auction, listing)
  }
}

function open(state: MarketState, auction: RequestedAuction, listing: Listing): void {
  auction.status = 'running'
  const real = realListing(state, auction.product)
  listing.priceLimit = real?.priceLimit
  if (auction.kind === 'volume') return
  listing.previousLastPrice = real?.definedPrice
  const fault = real && enterBlock(state, auction, real)
  if (fault !== undefined) callOff(state, auction, fault)
  else tellConcerned(state, auction, `is open, in the product ${auction.product.code}.`)
}

/** The initiator's order is the first in the book (OMIP no. 23). Gives why it is not, if not. */
function enterBlock(
  state: MarketState,
  { block, side, initiator, product: { code } }: RequestedAuction,
  real: Listing,
): string | undefined {
  if (real.phase !== 'CON') return `${real.product.code} is not in continuous trading.`
  const agent = state.agents.get(initiator)
  if (block === undefined || side === undefined || agent === undefined) return undefined
  const order = { ...block, agent: initiator, login: '', id: code, product: code, side }
  const command = orderCommand({ ...order, validity: 'auction', confirmed: true })
  const refusal = enterOrder(state, agent, command)
  if (refusal === undefined) return undefined
  // The cause may be the initiator's limits, which are no one else's business.
  state.report.rejected(agent, command, refusal)
  return "The initiator's order could not be entered."
}
