import type { Day } from '../units.js'
import { dayOf, easterSunday, FIRST_YEAR, LAST_YEAR } from './days.js'

type MonthAndDay = readonly [month: number, dayOfMonth: number]

const EVERY_YEAR: readonly MonthAndDay[] = [
  [1, 1], // New Year
  [1, 6], // Epiphany
  [5, 1], // Labour Day
  [5, 2], // The region's day
  [5, 15], // San Isidro, in the city
  [8, 15], // Assumption
  [10, 12], // National Day
  [11, 1], // All Saints
  [11, 9], // La Almudena, in the city
  [12, 6], // Constitution Day
  [12, 8], // Immaculate Conception
  [12, 25], // Christmas
]

/**
 * The days that each year's decree adds, mostly for a feast that falls on a Sunday. They are known
 * for 2018 to 2026. 2027 is projected, and every other year is projected to add none.
 */
// prettier-ignore
const DECREED: Readonly<Partial<Record<number, readonly MonthAndDay[]>>> = {
  2019: [[1, 7], [12, 9]],
  2020: [[11, 2], [12, 7]],
  2021: [[3, 19], [5, 3]],
  2022: [[5, 16], [7, 25], [12, 26]],
  2023: [[3, 20]],
  2024: [[7, 25]],
  2025: [[7, 25], [11, 10]],
  2026: [[11, 2], [12, 7]],
  2027: [[3, 19], [5, 3]],
}

function holidaysOf(year: number): Day[] {
  const dated = [...EVERY_YEAR, ...(DECREED[year] ?? [])].map((date) => dayOf(year, ...date))
  const maundyThursday = easterSunday(year) - 3
  return [...dated, maundyThursday, maundyThursday + 1].sort((a, b) => a - b)
}

/** The public holidays of the city of Madrid, in order. */
export const MADRID_HOLIDAYS: readonly Day[] = Array.from(
  { length: LAST_YEAR - FIRST_YEAR + 1 },
  (_, index) => holidaysOf(FIRST_YEAR + index),
).flat()
