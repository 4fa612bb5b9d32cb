import type { MarketState } from '../state.js'
import type { Instant } from '../units.js'
import type { Listing } from './listing.js'
import { enterPhase } from './phases.js'
import { advance } from './progress.js'

/**
 * Stops a product's trading until a time, or until told (Rules §4.1.2). A session that has ended
 * stays ended, and the interruption then holds up the next one, should it last that long.
 */
export function interrupt(state: MarketState, listing: Listing, until: Instant | undefined): void {
  const { call, phase, interruption } = listing
  listing.interruption = { until, during: interruption?.during ?? phase }
  // Agents may now withdraw the orders that a held result rests on, so its call must reopen.
  if (call?.stage === 'held') {
    call.stage = 'open'
    call.result = undefined
  }
  if (phase !== 'FIN') enterPhase(state, listing, 'INT')
  advance(state, listing)
}

export function interruptNewListing(state: MarketState, listing: Listing): void {
  const { segment } = listing.product
  const until = state.interruptedSegments.get(segment)
  if (state.interruptedSegments.has(segment) && (until ?? Infinity) > state.report.time) {
    interrupt(state, listing, until)
  }
}
