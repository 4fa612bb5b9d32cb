import type { MarketDay } from '../calendar/market-day.js'
import { RANDOM_CLOSE_WINDOW } from '../calls/call.js'
import { latestEnd, moveClose, REOPENED_CALL } from '../calls/timing.js'
import { scheduleBilling } from '../clearing/timers.js'
import { startFeeDay } from '../clearing/fees/daily.js'
import { endCorrectionsDay } from '../corrections/state.js'
import { expirePeople } from '../members/personal-data.js'
import { endOtcDay } from '../otc/lapse.js'
import { hasSession, listedProducts } from '../products/listing.js'
import { startAuctionDay } from '../requested-auctions/running.js'
import { startRiskDay } from '../risk/daily.js'
import type { MarketState } from '../state.js'
import type { Instant } from '../units.js'
import { interruptNewListing } from './interruptions.js'
import { Listing } from './listing.js'
import { enterPhase, expire } from './phases.js'
import { advance, endSession } from './progress.js'
import { scheduleSession } from './timetable.js'

/** At midnight products come and go, and the day's sessions are put on the agenda. */
export function startDay(state: MarketState, today: MarketDay): void {
  state.today = today
  endCorrectionsDay(state)
  endOtcDay(state)
  state.todayTimetables = state.settings.timetables
  startAuctionDay(state)
  for (const listing of state.listings.values()) {
    listing.tradedToday = 0
    if (listing.product.lastTrading < today.day) delist(state, listing)
    else forgetYesterday(state, listing)
  }
  for (const agent of state.agents.values()) {
    agent.orders.startDay()
    expirePeople(state, agent)
    agent.positions.dropDelivered(today.day)
  }
  for (const product of listedProducts(today.day, state.settings.families, state.calendars)) {
    if (state.listings.has(product.code)) continue
    const listing = new Listing(product)
    state.listings.set(product.code, listing)
    state.report.publish({ type: 'listed', product: product.code, day: today.day })
    interruptNewListing(state, listing)
  }
  startFeeDay(state)
  startRiskDay(state)
  scheduleBilling(state)
  for (const listing of state.listings.values()) {
    if (hasSession(listing.product, today.day, state.calendars))
      scheduleSession(state, listing, today)
    advance(state, listing)
  }
}

function forgetYesterday(state: MarketState, listing: Listing): void {
  // Only a product with no session of its own can be caught in an auction, by an interruption.
  if (listing.call !== undefined) endSession(state, listing)
  listing.calls = listing.calls.filter(({ stage }) => stage === 'scheduled')
  listing.betweenCalls = 'UPC'
  enterPhase(state, listing, listing.interruption === undefined ? 'UPC' : 'INT')
  listing.interruption &&= { ...listing.interruption, during: 'UPC' }
}

export function delist(state: MarketState, listing: Listing): void {
  const { product } = listing
  // Orders are left only if a new holiday took away the product's last session.
  expire(state, listing.orders())
  state.listings.delete(product.code)
  state.report.publish({ type: 'delisted', product: product.code, day: state.day })
}

/**
 * Agents could not amend their orders during an outage, so a call whose end it covered stays open
 * a little longer, provided that the session still has room for it.
 */
export function reopenCalls(state: MarketState, now: Instant): void {
  for (const listing of state.listings.values()) {
    const { phase, call } = listing
    if (phase !== 'AUC' || call === undefined) continue
    // A random close may have fallen at any time in its last seconds.
    if (call.closesAt - (call.randomClose ? RANDOM_CLOSE_WINDOW : 0) > now) continue
    const closesAt = now + REOPENED_CALL
    if (closesAt + call.endsAt - call.closesAt >= latestEnd(state, listing, call)) continue
    moveClose(state, listing, call, closesAt)
    advance(state, listing)
  }
}
