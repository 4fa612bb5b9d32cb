import { dateOf, monthStart, twoDigits, weekday } from '../calendar/days.js'
import type { Day } from '../units.js'
import type { Delivery, ProductFamily } from './families.js'

/** A run of days, both ends included. */
export interface Period {
  readonly first: Day
  readonly last: Day
}

/** For the periods made of whole months: how many, and a month in which one starts. */
const WHOLE_MONTHS: Partial<Record<Delivery, { length: number; startMonth: number }>> = {
  month: { length: 1, startMonth: 1 },
  quarter: { length: 3, startMonth: 1 },
  season: { length: 6, startMonth: 4 },
  year: { length: 12, startMonth: 1 },
}

/** The last one is traded on the fifth day before the next month (Futures §4.1.2). */
const SHORTEST_REST_OF_MONTH = 4

const WEEKDAYS = ['Mo', 'Tu', 'We', 'Th', 'Fr', 'Sa', 'Su']

export function countsInMonths(delivery: Delivery): boolean {
  return delivery in WHOLE_MONTHS
}

/** The delivery period that starts on `first`, if one does. */
export function periodStarting(first: Day, delivery: Delivery): Period | undefined {
  if (delivery === 'day') return { first, last: first }
  const { month, dayOfMonth } = dateOf(first)
  const months = WHOLE_MONTHS[delivery]
  const last = monthStart(first, months?.length ?? 1) - 1
  const starts = months
    ? dayOfMonth === 1 && (month - months.startMonth) % months.length === 0
    : dayOfMonth > 1 && last - first + 1 >= SHORTEST_REST_OF_MONTH
  return starts ? { first, last } : undefined
}

/** The code of the family's product whose delivery starts on `first`. */
export function productCode({ name, segment, delivery }: ProductFamily, first: Day): string {
  const { year, month, dayOfMonth } = dateOf(first)
  const [yy, mm, dd] = [year, month, dayOfMonth].map(twoDigits)
  switch (delivery) {
    case 'day':
      return `${name}${segment === 'spot' ? `_${WEEKDAYS[weekday(first) - 1]}` : ' '}${yy}${mm}${dd}`
    case 'rest_of_month':
      return `${name} ${yy}${mm}-${dd}`
    case 'month':
      return `${name} ${yy}${mm}`
    case 'quarter':
      return `${name} ${yy}Q${(month + 2) / 3}`
    case 'season':
      return `${name} ${yy}${month === 4 ? 'S' : 'W'}`
    case 'year':
      return `${name} ${yy}`
  }
}
