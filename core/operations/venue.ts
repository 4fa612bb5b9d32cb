import { amend } from '../amendments.js'
import type { CalendarName } from '../calendar/calendars.js'
import { dayOf, formatDay, LAST_YEAR } from '../calendar/days.js'
import { type ProductFamily, SEGMENT_DEFAULTS } from '../products/families.js'
import { familyFaults } from '../products/family-faults.js'
import type { MarketState } from '../state.js'
import { type Day, HOUR, type Instant, MINUTE } from '../units.js'
import { type Denial, deny } from './operation.js'

const MOST_FAMILIES = 64
const CALENDAR_HORIZON_DAYS = 3660
const LONGEST_MOVE_DAYS = 62
const DAY = 24 * HOUR

type FamilyChange = Pick<ProductFamily, 'name'> & Partial<ProductFamily>

/** Adds a family, or changes one. Its products list from the next day; listed ones keep their terms. */
export function setFamily(state: MarketState, change: FamilyChange): ProductFamily | Denial {
  const { families } = state.settings
  const existing = families.find(({ name }) => name === change.name)
  if (existing === undefined && families.length >= MOST_FAMILIES) {
    return deny('conflict', `A market has at most ${MOST_FAMILIES} families.`)
  }
  const known = { ...existing, ...change }
  const { segment, delivery, tradesFrom, tradesUntil } = known
  const missing = (field: string): Denial =>
    deny('bad_request', `${field}: the new family ${change.name} needs it`, { field })
  if (segment === undefined) return missing('segment')
  if (delivery === undefined) return missing('delivery')
  if (tradesFrom === undefined) return missing('tradesFrom')
  if (tradesUntil === undefined) return missing('tradesUntil')
  const family = { ...SEGMENT_DEFAULTS[segment], ...known, delivery, tradesFrom, tradesUntil }
  const fault = familyFaults(family).at(0)
  if (fault) {
    return deny('bad_request', `${fault.setting}: ${fault.message}`, { field: fault.setting })
  }
  amend(state, { kind: 'family', family })
  return family
}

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
