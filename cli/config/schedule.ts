import type { z } from 'zod'
import type { CalendarSettings } from '../../core/calendar/calendars.js'
import { formatDay, twoDigits } from '../../core/calendar/days.js'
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

const IN_ORDER = ['auctionOpens', 'auctionCloses', 'continuousOpens', 'closes'] as const

function timetable(standard: Timetable): z.ZodType<Timetable> {
  return section({
    auctionOpens: minuteOfDay.default(standard.auctionOpens),
    auctionCloses: minuteOfDay.default(standard.auctionCloses),
    continuousOpens: minuteOfDay.default(standard.continuousOpens),
    closes: minuteOfDay.default(standard.closes),
  }).transform((times, context) => {
    const show = (name: (typeof IN_ORDER)[number]): string =>
      `${name} (${twoDigits(Math.floor(times[name] / 60))}:${twoDigits(times[name] % 60)})`
    for (const [index, later] of IN_ORDER.slice(1).entries()) {
      const earlier = IN_ORDER[index]
      if (times[later] > times[earlier]) continue
      refuse(context, [], `${show(later)} must be after ${show(earlier)}`)
    }
    return times
  })
}

export const timetables = section({
  spot: timetable(DEFAULT_SETTINGS.timetables.spot),
  futures: timetable(DEFAULT_SETTINGS.timetables.futures),
})
