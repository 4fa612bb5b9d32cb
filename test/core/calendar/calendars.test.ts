import t from 'tap'
import { Calendars, STANDARD_CALENDARS } from '../../../core/calendar/calendars.js'
import { dayOf, formatDay, isWeekend } from '../../../core/calendar/days.js'

const standard = new Calendars(STANDARD_CALENDARS)

function weekdaysClosed(year, isOpen) {
  const closed = []
  for (let day = dayOf(year, 1, 1); day < dayOf(year + 1, 1, 1); day++) {
    if (!isWeekend(day) && !isOpen(day)) closed.push(formatDay(day).slice(5))
  }
  return closed.join(' ')
}

t.test('Futures and banks close on the six TARGET holidays', async (t) => {
  const holidays = '01-01 04-18 04-21 05-01 12-25 12-26'
  t.equal(
    weekdaysClosed(2025, (day) => standard.isTradingDay(day)),
    holidays,
  )
  t.equal(
    weekdaysClosed(2025, (day) => standard.isBankingDay(day)),
    holidays,
  )
})

t.test("working days follow Madrid's holidays, without 24 and 31 December", async (t) => {
  t.equal(
    weekdaysClosed(2026, (day) => standard.isWorkingDay(day)),
    '01-01 01-06 04-02 04-03 05-01 05-15 10-12 11-02 11-09 12-07 12-08 12-24 12-25 12-31',
  )
})

t.test('each calendar is overridden on its own', async (t) => {
  const [saturday, monday] = [dayOf(2027, 1, 9), dayOf(2027, 1, 11)]
  const names = ['trading', 'banking', 'working']
  for (const name of names) {
    const overrides = { open: [saturday], closed: [monday] }
    const calendars = new Calendars({ ...STANDARD_CALENDARS, [name]: overrides })
    const open = (day) => [
      calendars.isTradingDay(day),
      calendars.isBankingDay(day),
      calendars.isWorkingDay(day),
    ]
    t.same(
      open(saturday),
      names.map((other) => other === name),
    )
    t.same(
      open(monday),
      names.map((other) => other !== name),
    )
  }
})
