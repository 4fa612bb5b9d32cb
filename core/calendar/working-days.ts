import type { Day } from '../units.js'
import type { Calendars } from './calendars.js'

export function workingDaysAfter(from: Day, count: number, calendars: Calendars): Day {
  let day = from
  for (let left = count; left > 0;) if (calendars.isWorkingDay(++day)) left--
  return day
}
