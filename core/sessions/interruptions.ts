import { findListing } from '../calls/lookup.js'
import { announce } from '../operations/messages.js'
import { Denial, deny } from '../operations/operation.js'
import { type Segment, SEGMENTS } from '../products/families.js'
import { withInstruments } from '../requested-auctions/instruments.js'
import type { MarketState } from '../state.js'
import { type Instant, MINUTE } from '../units.js'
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
  if (segment !== 'auctions' && isInterrupted(state, segment))
    interrupt(state, listing, state.interruptedSegments.get(segment))
}

/** One product, one segment, or with neither the whole market. */
export interface Scope {
  readonly product?: string | undefined
  readonly segment?: Segment | undefined
}

function listingsIn(state: MarketState, { product, segment }: Scope): Listing[] | Denial {
  if (product === undefined) {
    return [...state.listings.values()].filter(
      (each) => (segment ?? each.product.segment) === each.product.segment,
    )
  }
  if (segment !== undefined) {
    return deny('bad_request', 'Name a product or a segment, not both.', { field: 'segment' })
  }
  const listing = findListing(state, product)
  return listing instanceof Denial ? listing : withInstruments(state, listing)
}

function segmentsIn({ product, segment }: Scope): readonly Segment[] {
  if (product !== undefined) return []
  return segment === undefined ? SEGMENTS : [segment]
}

function describe({ product, segment }: Scope): string {
  return product ?? (segment === undefined ? 'every product' : `the ${segment} segment`)
}

/** Rules §5.7. A later interruption of a product takes the place of an earlier one. */
export function interruptTrading(
  state: MarketState,
  input: Scope & {
    readonly reason: string
    readonly until?: Instant | undefined
    readonly minutes?: number | undefined
  },
): { products: number } | Denial {
  const listings = listingsIn(state, input)
  if (listings instanceof Denial) return listings
  const { minutes, reason } = input
  const now = state.report.time
  if (minutes !== undefined && input.until !== undefined) {
    return deny('bad_request', 'Give an end or a length, not both.', { field: 'minutes' })
  }
  const until = minutes === undefined ? input.until : now + minutes * MINUTE
  if (until !== undefined && until <= now) {
    return deny('bad_request', 'That time has passed.', { field: 'until' })
  }
  const length =
    until === undefined ? 'until further notice' : `for ${Math.ceil((until - now) / MINUTE)} min`
  announce(state, `Trading in ${describe(input)} is interrupted ${length}: ${reason}`)
  for (const segment of segmentsIn(input)) state.interruptedSegments.set(segment, until)
  for (const listing of listings) interrupt(state, listing, until)
  return { products: listings.length }
}

export function resumeTrading(state: MarketState, scope: Scope): { products: number } | Denial {
  const listings = listingsIn(state, scope)
  if (listings instanceof Denial) return listings
  const stopped = listings.filter(({ interruption }) => interruption !== undefined)
  const segments = segmentsIn(scope).filter((segment) => isInterrupted(state, segment))
  if (stopped.length + segments.length === 0)
    return deny('conflict', 'Nothing there is interrupted.')
  announce(state, `Trading in ${describe(scope)} resumes.`)
  for (const segment of segments) state.interruptedSegments.delete(segment)
  for (const listing of stopped) {
    listing.interruption &&= { ...listing.interruption, until: state.report.time }
    advance(state, listing)
  }
  return { products: stopped.length }
}

function isInterrupted({ interruptedSegments, report }: MarketState, segment: Segment): boolean {
  return (
    interruptedSegments.has(segment) && (interruptedSegments.get(segment) ?? Infinity) > report.time
  )
}
