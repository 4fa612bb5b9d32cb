import type { z } from 'zod'
import type { CalendarSettings } from '../../core/calendar/calendars.js'
import { formatDay } from '../../core/calendar/days.js'
import { timetableFault } from '../../core/sessions/timetable.js'
import { DEFAULT_SETTINGS, type Timetable } from '../../core/settings.js'
import { date, list, minuteOfDay, refuse, section } from './values.js'

const dayOverrides = section({ open: list(date), closed: list(date) }).transform(
  (overrides, context) => {
    const open = new Set(overrides.open)
    for (const [index, day] of overrides.closed.entries()) {
      if (open.has(day)) refuse(context, ['closed', index], `${formatDay(day)} is also under open`)
    }
    return overrides
  },
)

export const calendars = section({
  trading: dayOverrides,
  banking: dayOverrides,
  working: dayOverrides,
}).transform((overrides): CalendarSettings => ({ ...DEFAULT_SETTINGS.calendars, ...overrides }))

function timetable(standard: Timetable): z.ZodType<Timetable> {
  return section({
    auctionOpens: minuteOfDay.default(standard.auctionOpens),
    auctionCloses: minuteOfDay.default(standard.auctionCloses),
    continuousOpens: minuteOfDay.default(standard.continuousOpens),
    closingAuctionOpens: minuteOfDay.optional(),
    closingAuctionCloses: minuteOfDay.optional(),
    closes: minuteOfDay.default(standard.closes),
  }).transform((times, context) => {
    const fault = timetableFault(times)
    if (fault !== undefined) refuse(context, [], fault)
    return times
  })
}

export const timetables = section({
  spot: timetable(DEFAULT_SETTINGS.timetables.spot),
  futures: timetable(DEFAULT_SETTINGS.timetables.futures),
})
