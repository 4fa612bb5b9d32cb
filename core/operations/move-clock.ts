import { dayOf, LAST_YEAR } from '../calendar/days.js'
import type { MarketState } from '../state.js'
import { HOUR, type Instant, MINUTE } from '../units.js'
import { type Denial, deny } from './operation.js'

const LONGEST_MOVE_DAYS = 62
const DAY = 24 * HOUR

/** Agrees to move a sandbox's clock. The clock lies outside the core, so the caller moves it. */
export function moveClock(
  state: MarketState,
  { to, minutes }: { readonly to?: Instant | undefined; readonly minutes?: number | undefined },
): { time: Instant } | Denial {
  if (!state.settings.sandbox) return deny('not_allowed', "Only a sandbox's clock can be moved.")
  if ((to === undefined) === (minutes === undefined)) {
    return deny('bad_request', 'Give either to or minutes.')
  }
  const now = state.report.time
  const time = to ?? now + (minutes ?? 0) * MINUTE
  const field = to === undefined ? 'minutes' : 'to'
  if (time < now) return deny('not_allowed', 'The clock only goes forward.', { field })
  if (time > now + LONGEST_MOVE_DAYS * DAY || time >= dayOf(LAST_YEAR, 1, 1) * DAY) {
    const limit = `at most ${LONGEST_MOVE_DAYS} days at a time, and not into ${LAST_YEAR}`
    return deny('not_allowed', `The clock moves ${limit}.`, { field })
  }
  return { time }
}
