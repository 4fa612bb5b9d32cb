import { type Day, HOUR, type Instant, MINUTE } from '../units.js'

/** Where one day of Madrid's calendar lies in UTC. */
export interface MarketDay {
  readonly day: Day
  readonly start: Instant
  /** The next day's start: 23, 24 or 25 hours later. */
  readonly end: Instant
}

/** Madrid's clocks go from 02:00 to 03:00 in March, and from 03:00 back to 02:00 in October. */
const CHANGE_FROM = 2 * HOUR
const CHANGE_UNTIL = 3 * HOUR

/**
 * When Madrid's wall clock first reaches `minuteOfDay` (0 to 1440). So a minute that March skips
 * falls at 03:00, and one that October repeats at its first pass.
 */
export function instantAt(day: MarketDay, minuteOfDay: number): Instant {
  const wallClock = minuteOfDay * MINUTE
  const gained = day.end - day.start - 24 * HOUR
  if (wallClock >= CHANGE_UNTIL) return day.start + wallClock + gained
  return day.start + (gained < 0 ? Math.min(wallClock, CHANGE_FROM) : wallClock)
}
