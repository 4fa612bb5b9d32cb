import type { Day } from '../units.js'
import { dateOf, easterSunday, isWeekend } from './days.js'
import { MADRID_HOLIDAYS } from './madrid-holidays.js'

export const CALENDAR_NAMES = ['trading', 'banking', 'working'] as const
export type CalendarName = (typeof CALENDAR_NAMES)[number]

/** The days on which a calendar departs from its rule. */
export interface DayOverrides {
  readonly open: readonly Day[]
  readonly closed: readonly Day[]
}

/** Plain data: it is journaled, so a later release's holidays never change the past. */
export interface CalendarSettings {
  readonly trading: DayOverrides
  readonly banking: DayOverrides
  readonly working: DayOverrides
  readonly madridHolidays: readonly Day[]
}

const NO_OVERRIDES: DayOverrides = { open: [], closed: [] }

export const STANDARD_CALENDARS: CalendarSettings = {
  trading: NO_OVERRIDES,
  banking: NO_OVERRIDES,
  working: NO_OVERRIDES,
  madridHolidays: MADRID_HOLIDAYS.filter((day) => !isWeekend(day)),
}

/** The market's three calendars. Spot needs none: it trades every day. */
export class Calendars {
  private readonly trading: ReadonlyMap<Day, boolean>
  private readonly banking: ReadonlyMap<Day, boolean>
  private readonly working: ReadonlyMap<Day, boolean>
  private readonly madridHolidays: ReadonlySet<Day>

  constructor(settings: CalendarSettings) {
    this.trading = isOpenByDay(settings.trading)
    this.banking = isOpenByDay(settings.banking)
    this.working = isOpenByDay(settings.working)
    this.madridHolidays = new Set(settings.madridHolidays)
  }

  /** Whether Futures trade (Futures §1.2): a TARGET day, unless overridden. */
  isTradingDay(day: Day): boolean {
    return this.trading.get(day) ?? isTargetDay(day)
  }

  /** Whether payments move (Spot §1.2): a TARGET day, unless overridden. */
  isBankingDay(day: Day): boolean {
    return this.banking.get(day) ?? isTargetDay(day)
  }

  /** Whether it counts for invoices and guarantees: Madrid's working days, but 24 and 31 December. */
  isWorkingDay(day: Day): boolean {
    return this.working.get(day) ?? !(isWeekend(day) || this.madridHolidays.has(day) || isEve(day))
  }
}

function isOpenByDay({ open, closed }: DayOverrides): Map<Day, boolean> {
  const isOpen = new Map<Day, boolean>()
  for (const day of open) isOpen.set(day, true)
  for (const day of closed) isOpen.set(day, false)
  return isOpen
}

/** The days on which the euro's payment system, TARGET, is open. */
function isTargetDay(day: Day): boolean {
  if (isWeekend(day)) return false
  const { year, month, dayOfMonth } = dateOf(day)
  if (dayOfMonth === 1 && (month === 1 || month === 5)) return false
  if (month === 12 && (dayOfMonth === 25 || dayOfMonth === 26)) return false
  const easter = easterSunday(year)
  return day !== easter - 2 && day !== easter + 1
}

function isEve(day: Day): boolean {
  const { month, dayOfMonth } = dateOf(day)
  return month === 12 && (dayOfMonth === 24 || dayOfMonth === 31)
}
