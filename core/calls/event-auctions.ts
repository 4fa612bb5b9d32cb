import { announce } from '../operations/messages.js'
import { Denial, deny } from '../operations/operation.js'
import type { Listing } from '../sessions/listing.js'
import { advance } from '../sessions/progress.js'
import type { MarketState } from '../state.js'
import { formatPrice, type Instant, MINUTE } from '../units.js'
import { type AuctionCall, type CallTerms, type SettingChanges, withChanges } from './call.js'
import { type AuctionName, findListing } from './lookup.js'
import { overlappingCall, scheduleCall } from './schedule.js'

const TEN_THOUSAND = 10_000

export interface EventAuction extends SettingChanges {
  readonly product: string
  /** Now, if unset. */
  readonly opensAt?: Instant | undefined
  readonly minutes: number
  readonly reason: string
}

/** Continuous trading goes on as soon as the call has matched. */
function eventTerms(
  state: MarketState,
  { product }: Listing,
  opensAt: Instant,
  closesAt: Instant,
): CallTerms {
  const settings = state.settings.auctions[product.segment === 'spot' ? 'spot' : 'futures'].event
  return { ...settings, kind: 'event', opensAt, closesAt, endsAt: closesAt, follows: 'CON' }
}

/** The operator breaks continuous trading for an auction (Rules §4.4.1.1 ii). */
export function callAuction(state: MarketState, input: EventAuction): AuctionName | Denial {
  const listing = findListing(state, input.product)
  if (listing instanceof Denial) return listing
  const { product, minutes, reason, opensAt = state.report.time } = input
  const closesAt = opensAt + minutes * MINUTE
  const denial = checkRoom(state, listing, opensAt, closesAt)
  if (denial !== undefined) return denial
  const wait = Math.ceil((opensAt - state.report.time) / MINUTE)
  const when = wait === 0 ? 'now' : `in ${wait} min`
  announce(state, `An auction of ${product} opens ${when}, for ${minutes} min: ${reason}`)
  const terms = withChanges(eventTerms(state, listing, opensAt, closesAt), input)
  return { product, auction: scheduleCall(state, listing, terms).id }
}

function checkRoom(
  state: MarketState,
  listing: Listing,
  opensAt: Instant,
  closesAt: Instant,
): Denial | undefined {
  const { code, book, auction } = listing.product
  if (!book) return deny('not_allowed', `${code} has no order book.`, { field: 'product' })
  if (auction !== undefined) {
    return deny('not_allowed', `${code} is listed for one auction alone.`, { field: 'product' })
  }
  if (opensAt < state.report.time) {
    return deny('bad_request', 'That time has passed.', { field: 'opensAt' })
  }
  const opening = listing.calls.find(({ kind }) => kind === 'opening')
  if (closesAt > (listing.closesAt ?? 0) || opensAt < (opening?.opensAt ?? 0)) {
    return deny('closed', `The auction must lie within today's session of ${code}.`)
  }
  const other = overlappingCall(listing, opensAt, closesAt)
  return other && deny('conflict', `Auction ${other.id} of ${code} takes up some of that time.`)
}

/** Runs once an incoming order has traded. Its trades stand, and the auction follows them. */
export function checkVolatility(state: MarketState, listing: Listing): void {
  const { auctions } = state.settings
  const { volatility } = listing.product.segment === 'spot' ? auctions.spot : auctions.futures
  const price = listing.lastTradePrice
  if (volatility === undefined || price === undefined) return
  const anchor = (listing.anchorPrice ??= price)
  const move = Math.abs(price - anchor)
  if (move === 0 || move * TEN_THOUSAND < volatility.percent * Math.abs(anchor)) return
  const { code } = listing.product
  const moved = `from ${formatPrice(anchor)} to ${formatPrice(price)}`
  announce(state, `An auction of ${code} opens now: its price has moved ${moved}.`)
  const now = state.report.time
  const closesAt = Math.min(now + volatility.minutes * MINUTE, listing.closesAt ?? Infinity)
  const next: AuctionCall | undefined = overlappingCall(listing, now, closesAt)
  if (next?.kind === 'closing' || next?.kind === 'event') {
    // An auction is about to open anyway, so it opens early.
    next.opensAt = now
    advance(state, listing)
  } else scheduleCall(state, listing, eventTerms(state, listing, now, closesAt))
}
