import type { Day, Instant } from '../units.js'

/** Where one day of Madrid's calendar lies in UTC. */
export interface MarketDay {
  readonly day: Day
  readonly start: Instant
  /** The next day's start: 23, 24 or 25 hours later. */
  readonly end: Instant
}
