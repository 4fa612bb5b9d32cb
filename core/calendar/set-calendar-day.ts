import { amend } from '../amendments.js'
import type { CalendarName } from './calendars.js'
import { formatDay } from './days.js'
import type { MarketState } from '../state.js'
import type { Day } from '../units.js'
import { type Denial, deny } from '../operations/operation.js'

const CALENDAR_HORIZON_DAYS = 3660

interface CalendarDay {
  readonly calendar: CalendarName
  readonly day: Day
  readonly open: boolean
}

/** Declares a holiday, or opens a day that was one. Today's sessions are already under way. */
export function setCalendarDay(state: MarketState, change: CalendarDay): CalendarDay | Denial {
  const [first, last] = [state.day + 1, state.day + CALENDAR_HORIZON_DAYS]
  if (change.day < first || change.day > last) {
    const message = `Only days from ${formatDay(first)} to ${formatDay(last)} can be changed.`
    return deny('not_allowed', message, { field: 'day' })
  }
  amend(state, { kind: 'calendar', ...change })
  return change
}
