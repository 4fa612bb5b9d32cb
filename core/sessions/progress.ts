import type { AuctionCall } from '../calls/call.js'
import { closeCall, lapse } from '../calls/matching.js'
import { lapseTime, moveClose, REOPENED_CALL } from '../calls/timing.js'
import type { MarketState } from '../state.js'
import type { Instant } from '../units.js'
import type { Listing } from './listing.js'
import { enterPhase, showPhase } from './phases.js'

// What a product does next follows from its calls, its hours and its interruption alone. So it has
// one timer, and whatever changes any of the three only has to call `advance` afterwards.

/** Does whatever is due for the product by now, and sets its timer for the next thing. */
export function advance(state: MarketState, listing: Listing): void {
  while (nextChange(state, listing) <= state.report.time) step(state, listing)
  const at = nextChange(state, listing)
  const product = listing.product.code
  state.agenda.cancel((timer) => timer.kind === 'phase' && timer.product === product)
  if (at !== Infinity) state.agenda.add({ kind: 'phase', at, product })
}

/** When the product's phase ends, if that is today. For a random close, the latest that it can. */
export function phaseEnd(
  state: Readonly<MarketState>,
  listing: Readonly<Listing>,
): Instant | undefined {
  const isUnknown =
    listing.call?.stage === 'held' || (listing.interruption && listing.phase !== 'INT')
  const at = nextChange(state, listing)
  return isUnknown || at > (state.today?.end ?? 0) ? undefined : at
}

function nextChange(state: Readonly<MarketState>, listing: Readonly<Listing>): Instant {
  const { call, interruption, opensAt = Infinity, closesAt = Infinity } = listing
  if (interruption !== undefined) return Math.min(interruption.until ?? Infinity, closesAt)
  if (call === undefined) return Math.min(nextCall(listing)?.opensAt ?? opensAt, closesAt)
  if (call.stage === 'open') return call.closesAt
  return call.stage === 'held' ? lapseTime(state, listing, call) : call.endsAt
}

function nextCall({ calls }: Readonly<Listing>): AuctionCall | undefined {
  const scheduled = calls.filter(({ stage }) => stage === 'scheduled')
  return scheduled.sort((first, second) => first.opensAt - second.opensAt).at(0)
}

function isClosing(state: MarketState, { closesAt = Infinity }: Listing): boolean {
  return closesAt <= state.report.time
}

function step(state: MarketState, listing: Listing): void {
  const { call, interruption } = listing
  if (interruption !== undefined && !isClosing(state, listing)) return resume(state, listing)
  if (interruption !== undefined || call === undefined) return moveOn(state, listing)
  if (call.stage === 'open') return closeCall(state, listing, call)
  if (call.stage === 'held') return lapse(state, listing, call)
  listing.call = undefined
  listing.betweenCalls = call.follows
  moveOn(state, listing)
}

/** Goes to the close, to a call that is due, or else to the phase between calls. */
function moveOn(state: MarketState, listing: Listing): void {
  if (isClosing(state, listing)) return endSession(state, listing)
  const call = nextCall(listing)
  if (call !== undefined && call.opensAt <= state.report.time) return openCall(state, listing, call)
  if ((listing.opensAt ?? Infinity) <= state.report.time) {
    listing.opensAt = undefined
    listing.betweenCalls = 'CON'
  }
  if (listing.betweenCalls === 'FIN') return endSession(state, listing)
  enterPhase(state, listing, listing.betweenCalls)
}

function openCall(state: MarketState, listing: Listing, call: AuctionCall): void {
  const now = state.report.time
  const least = Math.min(REOPENED_CALL, call.closesAt - call.opensAt)
  moveClose(state, listing, call, Math.max(call.closesAt, now + least))
  call.opensAt = now
  call.stage = 'open'
  listing.call = call
  enterPhase(state, listing, 'AUC')
}

/** Ends the day's trading of the product, whatever it was doing. */
export function endSession(state: MarketState, listing: Listing): void {
  for (const call of listing.calls) {
    const isToday = call.opensAt < (state.today?.end ?? Infinity)
    if (call.stage === 'open' || (call.stage === 'scheduled' && isToday)) call.stage = 'dropped'
  }
  listing.call = listing.opensAt = listing.closesAt = undefined
  listing.betweenCalls = 'FIN'
  enterPhase(state, listing, 'FIN')
}

function resume(state: MarketState, listing: Listing): void {
  const { call } = listing
  const now = state.report.time
  const wasTrading = listing.interruption?.during === 'CON'
  listing.interruption = undefined
  if (call?.stage === 'open') {
    moveClose(state, listing, call, Math.max(call.closesAt, now + REOPENED_CALL))
    showPhase(state, listing, 'AUC')
  } else if (call !== undefined) {
    if (call.endsAt > now) showPhase(state, listing, 'MAT')
  } else if (wasTrading && listing.betweenCalls === 'CON') {
    // No auction came between, so the book goes on as it stood.
    if ((nextCall(listing)?.opensAt ?? Infinity) > now) showPhase(state, listing, 'CON')
  } else moveOn(state, listing)
}
