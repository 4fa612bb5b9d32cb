import { type CalendarDate, dateOf, monthStart, twoDigits, weekday } from '../calendar/days.js'
import type { Day } from '../units.js'
import type { Delivery, ProductFamily } from './families.js'

/** A run of days, both ends included. */
export interface Period {
  readonly first: Day
  readonly last: Day
}

/** How one kind of delivery cuts the calendar into products, and names them. */
interface DeliveryRule {
  /** Whether its periods start with a month, and its trading window counts months. */
  readonly inMonths: boolean
  /** The last day of the period that starts on `first`, if one does. */
  lastDay(first: Day): Day | undefined
  /** What follows the family's name in a product's code. */
  label(first: CalendarDate): string
}

/** The last one is traded on the fifth day before the next month (Futures §4.1.2). */
const SHORTEST_REST_OF_MONTH = 4

const WEEKDAYS = ['Mo', 'Tu', 'We', 'Th', 'Fr', 'Sa', 'Su']

const RULES: Readonly<Record<Delivery, DeliveryRule>> = {
  day: {
    inMonths: false,
    lastDay: (first) => first,
    label: (first) => yearAndMonth(first) + twoDigits(first.dayOfMonth),
  },
  rest_of_month: {
    inMonths: false,
    lastDay(first) {
      const last = monthStart(first, 1) - 1
      const isLongEnough = last - first + 1 >= SHORTEST_REST_OF_MONTH
      return first > monthStart(first) && isLongEnough ? last : undefined
    },
    label: (first) => `${yearAndMonth(first)}-${twoDigits(first.dayOfMonth)}`,
  },
  month: { ...wholeMonths(1), label: yearAndMonth },
  quarter: {
    ...wholeMonths(3),
    label: ({ year, month }) => `${twoDigits(year)}Q${(month + 2) / 3}`,
  },
  season: {
    ...wholeMonths(6, 4),
    label: ({ year, month }) => twoDigits(year) + (month === 4 ? 'S' : 'W'),
  },
  year: { ...wholeMonths(12), label: ({ year }) => twoDigits(year) },
}

/** Periods of `length` months, of which one starts with `startMonth`. */
function wholeMonths(length: number, startMonth = 1): Omit<DeliveryRule, 'label'> {
  return {
    inMonths: true,
    lastDay(first) {
      const { month, dayOfMonth } = dateOf(first)
      const starts = dayOfMonth === 1 && (month - startMonth) % length === 0
      return starts ? monthStart(first, length) - 1 : undefined
    },
  }
}

function yearAndMonth({ year, month }: CalendarDate): string {
  return twoDigits(year) + twoDigits(month)
}

export function countsInMonths(delivery: Delivery): boolean {
  return RULES[delivery].inMonths
}

/** The delivery period that starts on `first`, if one does. */
export function periodStarting(first: Day, delivery: Delivery): Period | undefined {
  const last = RULES[delivery].lastDay(first)
  return last === undefined ? undefined : { first, last }
}

/** The code of the family's product whose delivery starts on `first`. */
export function productCode({ name, segment, delivery }: ProductFamily, first: Day): string {
  const isSpotDay = segment === 'spot' && delivery === 'day'
  const joint = isSpotDay ? `_${WEEKDAYS[weekday(first) - 1]}` : ' '
  return name + joint + RULES[delivery].label(dateOf(first))
}
