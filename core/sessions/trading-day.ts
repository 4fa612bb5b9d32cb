import { instantAt, type MarketDay } from '../calendar/market-day.js'
import { hasSession, listedProducts } from '../products/listing.js'
import type { MarketState } from '../state.js'
import { type Instant, MINUTE } from '../units.js'
import { Listing } from './listing.js'
import { enterPhase, expire } from './phases.js'
import { phaseTimers } from './timers.js'

/** How long a call stays open again after an outage that ran past its end. */
const REOPENED_CALL = 3 * MINUTE

/** At midnight products come and go, and the day's sessions are put on the agenda. */
export function startDay(state: MarketState, today: MarketDay): void {
  state.today = today
  state.corrections.cancelled.clear()
  for (const listing of state.listings.values()) {
    listing.tradedToday = 0
    if (listing.product.lastTrading < today.day) delist(state, listing)
    else enterPhase(state, listing, 'UPC')
  }
  for (const agent of state.agents.values()) {
    agent.orders.startDay()
    agent.positions.dropDelivered(today.day)
  }
  for (const product of listedProducts(today.day, state.settings.families, state.calendars)) {
    if (state.listings.has(product.code)) continue
    state.listings.set(product.code, new Listing(product))
    state.report.publish({ type: 'listed', product: product.code, day: today.day })
  }
  for (const listing of state.listings.values()) {
    if (hasSession(listing.product, today.day, state.calendars)) schedule(state, listing, today)
  }
}

function delist(state: MarketState, { book, product }: Listing): void {
  // Orders are left only if a new holiday took away the product's last session.
  expire(state, book.orders())
  state.listings.delete(product.code)
  state.report.publish({ type: 'delisted', product: product.code, day: state.day })
}

function schedule(state: MarketState, { product }: Listing, today: MarketDay): void {
  const timetable = state.settings.timetables[product.segment]
  const starts = [
    ['AUC', timetable.auctionOpens],
    ['MAT', timetable.auctionCloses],
    ['CON', timetable.continuousOpens],
    ['FIN', timetable.closes],
  ] as const
  for (const [phase, minute] of starts) {
    state.agenda.add({ kind: 'phase', at: instantAt(today, minute), product: product.code, phase })
  }
}

/**
 * Agents could not amend their orders during an outage, so a call whose end it covered stays open
 * a little longer, provided that the session still has room for it.
 */
export function reopenCalls(state: MarketState, now: Instant): void {
  for (const { phase, product } of state.listings.values()) {
    if (phase !== 'AUC') continue
    const [matching, continuous, close] = phaseTimers(state, product.code)
    const delay = now + REOPENED_CALL - matching.at
    if (matching.at > now || continuous.at + delay >= close.at) continue
    state.agenda.cancel((timer) => timer === matching || timer === continuous)
    for (const timer of [matching, continuous]) state.agenda.add({ ...timer, at: timer.at + delay })
  }
}
