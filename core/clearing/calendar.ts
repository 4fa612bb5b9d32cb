// Days N, P and C of each billing week (Spot §6.3.2 and §6.3.8).
import type { Calendars } from '../calendar/calendars.js'
import { dayOf, weekday } from '../calendar/days.js'
import type { Day } from '../units.js'

const SHORT_WEEK_HOLIDAYS = 3

export interface BillingWeek {
  /** The gas days billed, Monday to Sunday. */
  readonly period: { readonly from: Day; readonly to: Day }
  /** Day N. */
  readonly invoiceDay: Day
  /** Day P. Creditors collect on it too, if every debtor has paid in time. */
  readonly paymentDay: Day
  /** Day C at the latest. */
  readonly collectionDay: Day
  /** Whether holidays bring day P forward. */
  readonly short: boolean
}

export function mondayOf(day: Day): Day {
  return day - weekday(day) + 1
}

function isOpen(calendars: Calendars, day: Day): boolean {
  return calendars.isWorkingDay(day) && calendars.isBankingDay(day)
}

/** Counts only days that are both working and banking days. */
export function openDaysAfter(calendars: Calendars, from: Day, count: number): Day {
  let day = from
  for (let left = count; left > 0;) if (isOpen(calendars, ++day)) left--
  return day
}

/** How the week before `monday` is billed, on `earliest` or later. */
export function billingWeek(monday: Day, calendars: Calendars, earliest = monday): BillingWeek {
  const holidays = [0, 1, 2, 3, 4].filter((offset) => !isOpen(calendars, monday + offset)).length
  const short = holidays >= SHORT_WEEK_HOLIDAYS
  let invoiceDay = earliest
  while (!calendars.isWorkingDay(invoiceDay)) invoiceDay++
  const paymentDay = openDaysAfter(calendars, invoiceDay, short ? 1 : 2)
  let collectionDay = paymentDay + 1
  while (!calendars.isBankingDay(collectionDay)) collectionDay++
  const period = { from: monday - 7, to: monday - 1 }
  return { period, invoiceDay, paymentDay, collectionDay, short }
}

/** Day P of the first notes to be issued after `day`. */
export function nextPaymentDay(day: Day, calendars: Calendars): Day {
  const week = billingWeek(mondayOf(day), calendars)
  return (week.invoiceDay > day ? week : billingWeek(mondayOf(day) + 7, calendars)).paymentDay
}

/** Every week that has a gas day, or a day N, in the year. */
export function billingCalendar(year: number, calendars: Calendars): BillingWeek[] {
  const weeks: BillingWeek[] = []
  const lastMonday = mondayOf(dayOf(year, 12, 31)) + 7
  for (let monday = mondayOf(dayOf(year, 1, 1)); monday <= lastMonday; monday += 7) {
    const week = billingWeek(monday, calendars)
    if (week.invoiceDay >= dayOf(year, 1, 1)) weeks.push(week)
  }
  return weeks
}
