import type { Listing } from '../sessions/listing.js'
import { advance } from '../sessions/progress.js'
import type { MarketState } from '../state.js'
import type { Instant } from '../units.js'
import type { AuctionCall, CallTerms } from './call.js'

/**
 * The one way to hold an auction. The call opens at `opensAt`, before this returns if that is now.
 * If the product is then interrupted or in another auction, it opens as soon as that is over.
 */
export function scheduleCall(state: MarketState, listing: Listing, terms: CallTerms): AuctionCall {
  const call = addCall(state, listing, terms)
  advance(state, listing)
  return call
}

/** For changes made in several steps, which end with `advance`. */
export function addCall(state: MarketState, listing: Listing, terms: CallTerms): AuctionCall {
  const call: AuctionCall = {
    ...terms,
    id: ++state.lastCall,
    stage: 'scheduled',
    result: undefined,
  }
  listing.calls.push(call)
  return call
}

/** An auction, running or still to come, that takes up some of that time. */
export function overlappingCall(
  listing: Readonly<Listing>,
  from: Instant,
  until: Instant,
): AuctionCall | undefined {
  return listing.calls.find(
    (call) =>
      (call === listing.call || call.stage === 'scheduled') &&
      call.opensAt < until &&
      (from < call.endsAt || call.stage === 'held'),
  )
}
