import type { Listing } from '../sessions/listing.js'
import type { MarketState } from '../state.js'
import { type Instant, MINUTE } from '../units.js'
import type { AuctionCall } from './call.js'

/** The least that agents get to amend their orders when a call was kept from them. */
export const REOPENED_CALL = 3 * MINUTE

/** How long after its call a result may wait for validation. */
const VALIDATION_PERIOD = 30 * MINUTE

/** An auction ends within its session. One that itself ends the session has until midnight. */
export function latestEnd(
  state: Readonly<MarketState>,
  listing: Readonly<Listing>,
  { follows }: Pick<AuctionCall, 'follows'>,
): Instant {
  return (follows === 'FIN' ? undefined : listing.closesAt) ?? state.today?.end ?? Infinity
}

/** Moves the call's close, and the end of its matching by as much, as far as there is room. */
export function moveClose(
  state: MarketState,
  listing: Listing,
  call: AuctionCall,
  closesAt: Instant,
): void {
  const latest = latestEnd(state, listing, call)
  call.endsAt = Math.min(call.endsAt + closesAt - call.closesAt, latest)
  call.closesAt = Math.min(closesAt, latest)
  if (call.follows === 'FIN' && listing.closesAt !== undefined) listing.closesAt = call.endsAt
}

/** When a held result is annulled for want of validation. */
export function lapseTime(
  state: Readonly<MarketState>,
  listing: Readonly<Listing>,
  call: AuctionCall,
): Instant {
  const wanted = Math.max(call.closesAt + VALIDATION_PERIOD, call.endsAt)
  return Math.min(wanted, latestEnd(state, listing, call))
}
