import type { Day } from '../units.js'

export interface CalendarDate {
  readonly year: number
  /** 1 for January. */
  readonly month: number
  readonly dayOfMonth: number
}

/** Product codes give the year in two digits, so the market's dates lie in one century. */
export const FIRST_YEAR = 2000
export const LAST_YEAR = 2099

// Years are counted from 1 March here, which puts the leap day last.
const MARCH_OF_YEAR_ZERO: Day = -719_468

function firstOfMarch(year: number): Day {
  const leapDays = Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400)
  return MARCH_OF_YEAR_ZERO + 365 * year + leapDays
}

/** From March on, month lengths repeat every five months, or 153 days. */
function daysInFirstMonths(monthsSinceMarch: number): number {
  return Math.floor((153 * monthsSinceMarch + 2) / 5)
}

/** A month or day out of range carries over: month 13 is next January, day 0 the month's eve. */
export function dayOf(year: number, month: number, dayOfMonth: number): Day {
  const yearsCarried = Math.floor((month - 3) / 12)
  const monthsSinceMarch = month - 3 - 12 * yearsCarried
  return firstOfMarch(year + yearsCarried) + daysInFirstMonths(monthsSinceMarch) + dayOfMonth - 1
}

export function dateOf(day: Day): CalendarDate {
  let year = Math.floor(((day - MARCH_OF_YEAR_ZERO) * 400) / 146_097) + 1
  while (firstOfMarch(year) > day) year--
  const daysSinceMarch = day - firstOfMarch(year)
  const monthsSinceMarch = Math.floor((5 * daysSinceMarch + 2) / 153)
  const dayOfMonth = daysSinceMarch - daysInFirstMonths(monthsSinceMarch) + 1
  return monthsSinceMarch < 10
    ? { year, month: monthsSinceMarch + 3, dayOfMonth }
    : { year: year + 1, month: monthsSinceMarch - 9, dayOfMonth }
}

/** The first day of the month that is `months` after the one `day` lies in. */
export function monthStart(day: Day, months = 0): Day {
  const { year, month } = dateOf(day)
  return dayOf(year, month + months, 1)
}

/** 1 for Monday to 7 for Sunday. */
export function weekday(day: Day): number {
  return ((((day + 3) % 7) + 7) % 7) + 1
}

export function isWeekend(day: Day): boolean {
  return weekday(day) > 5
}

/** The Sunday after the first church full moon of spring, by the Gregorian tables. */
export function easterSunday(year: number): Day {
  const lunarYear = year % 19
  const century = Math.floor(year / 100)
  const drift = century - Math.floor(century / 4) - Math.floor((8 * century + 13) / 25)
  const moon = (19 * lunarYear + 15 + drift) % 30
  const early = moon === 29 || (moon === 28 && lunarYear > 10)
  const fullMoon = dayOf(year, 3, 21) + moon - (early ? 1 : 0)
  return fullMoon + 7 - (weekday(fullMoon) % 7)
}

export function twoDigits(value: number): string {
  return String(value % 100).padStart(2, '0')
}

/** `2027-01-12`. */
export function formatDay(day: Day): string {
  const { year, month, dayOfMonth } = dateOf(day)
  return `${String(year).padStart(4, '0')}-${twoDigits(month)}-${twoDigits(dayOfMonth)}`
}

/** Like `dayOf`, but `undefined` for a date that does not exist or lies outside the market's years. */
export function existingDay(year: number, month: number, dayOfMonth: number): Day | undefined {
  if (year < FIRST_YEAR || year > LAST_YEAR || month < 1 || month > 12) return undefined
  const day = dayOf(year, month, dayOfMonth)
  return dayOfMonth >= 1 && day < dayOf(year, month + 1, 1) ? day : undefined
}

/** Reads `2027-01-12`. Gives `undefined` for anything that `existingDay` would not accept. */
export function parseDay(text: string): Day | undefined {
  const match = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text)
  return match ? existingDay(Number(match[1]), Number(match[2]), Number(match[3])) : undefined
}
