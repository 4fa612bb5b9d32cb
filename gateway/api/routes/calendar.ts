import { z } from 'zod'
import { CALENDAR_NAMES } from '../../../core/calendar/calendars.js'
import { route } from '../route.js'
import { day } from '../values.js'

const calendarDay = {
  calendar: z
    .enum(CALENDAR_NAMES)
    .describe('trading for Futures, banking for payments, working for invoices'),
  day,
  open: z.boolean().describe('false for a holiday'),
}

export const CALENDAR_ROUTES = [
  route({
    command: 'calendar show',
    method: 'GET',
    path: '/v1/calendar',
    summary: 'show which days are trading, banking and working days',
    roles: 'public',
    input: z.strictObject({
      from: day.optional().describe('today if left out'),
      days: z.int().min(1).max(732).default(31),
    }),
    output: z.object({
      days: z.array(
        z.object({ day, trading: z.boolean(), banking: z.boolean(), working: z.boolean() }),
      ),
    }),
    example: { from: '2027-03-22', days: 14 },
    handle({ from, days }, { state: { calendars, day: today } }) {
      const dates = Array.from({ length: days }, (_, offset) => (from ?? today) + offset)
      return {
        days: dates.map((date) => ({
          day: date,
          trading: calendars.isTradingDay(date),
          banking: calendars.isBankingDay(date),
          working: calendars.isWorkingDay(date),
        })),
      }
    },
  }),
  route({
    command: 'calendar set',
    method: 'PUT',
    path: '/v1/calendar/:calendar/:day',
    summary: 'make a coming day a holiday, or open one',
    roles: ['operator'],
    input: z.strictObject(calendarDay),
    output: z.object(calendarDay),
    example: { calendar: 'trading', day: '2027-12-24', open: false },
    handle: (input, call) => call.perform('setCalendarDay', input),
  }),
]
