import { type Actor, type Denial, deny } from '../operations/operation.js'
import type { MarketState } from '../state.js'
import type { Instant } from '../units.js'

/** A receiver's word that it has everything up to `sequence`. */
export interface Acknowledgement {
  readonly sequence: number
  readonly login: string
  readonly time: Instant
}

/** `last` is where the feed ends, which only the journal knows. It never moves back. */
export function acknowledgeFeed(
  state: MarketState,
  {
    feed,
    sequence,
    last,
  }: { readonly feed: string; readonly sequence: number; readonly last: number },
  { login }: Actor,
): Acknowledgement | Denial {
  if (sequence > last) {
    return deny('bad_request', `sequence: the feed ends at ${last}.`, { field: 'sequence' })
  }
  const earlier = state.acknowledgements.get(feed)
  if (earlier !== undefined && earlier.sequence >= sequence) return earlier
  const acknowledgement = { sequence, login, time: state.report.time }
  state.acknowledgements.set(feed, acknowledgement)
  return acknowledgement
}
