import type { Calendars } from '../calendar/calendars.js'
import { weekday } from '../calendar/days.js'
import type { Day } from '../units.js'

/** Day P of the week that starts on `monday`, when the week before is paid for (Spot §6.3.2). */
export function paymentDay(monday: Day, calendars: Calendars): Day {
  const isOpen = (day: Day): boolean => calendars.isWorkingDay(day) && calendars.isBankingDay(day)
  const holidays = [0, 1, 2, 3, 4].filter((offset) => !isOpen(monday + offset)).length
  let day = monday
  while (!calendars.isWorkingDay(day)) day++
  for (let left = holidays >= 3 ? 1 : 2; left > 0;) if (isOpen(++day)) left--
  return day
}

/** The last gas day whose payment is due once today's session has ended. Always a Sunday. */
export function lastDayDue(today: Day, calendars: Calendars): Day {
  let monday = today - weekday(today) + 1
  while (paymentDay(monday, calendars) > today) monday -= 7
  return monday - 1
}
