import t from 'tap'
import {
  dateOf,
  dayOf,
  easterSunday,
  formatDay,
  monthStart,
  parseDay,
  weekday,
} from '../../../core/calendar/days.js'

t.test('every day from 1899 to 2101 agrees with Date', async (t) => {
  const wrong = []
  for (let day = -26_000; day < 48_000; day++) {
    const date = new Date(day * 86_400_000)
    const { year, month, dayOfMonth } = dateOf(day)
    const right =
      formatDay(day) === date.toISOString().slice(0, 10) &&
      weekday(day) === (date.getUTCDay() || 7) &&
      dayOf(year, month, dayOfMonth) === day
    if (!right) wrong.push(day)
  }
  t.same(wrong, [])
})

t.test('months carry over the end of the year', async (t) => {
  const starts = [-24, -12, 0, 1, 3].map((months) => monthStart(dayOf(2027, 12, 31), months))
  t.same(starts.map(formatDay), [
    '2025-12-01',
    '2026-12-01',
    '2027-12-01',
    '2028-01-01',
    '2028-03-01',
  ])
  t.equal(formatDay(dayOf(2028, 3, 0)), '2028-02-29')
})

t.test('only a date that exists is read', async (t) => {
  t.equal(parseDay('2028-02-29'), 21_243)
  const bad = ['2027-02-29', '2027-04-31', '2027-13-01', '2027-00-10', '2027-01-00', '2027-1-2']
  for (const text of [...bad, '1999-12-31', '2100-01-01', '2027-01-12 ', '']) {
    t.equal(parseDay(text), undefined, text)
  }
})

t.test('Easter, at its earliest, its latest and in the two exceptional years', async (t) => {
  const sundays = ['2008-03-23', '2027-03-28', '2038-04-25', '2049-04-18', '2076-04-19']
  t.same(
    sundays.map((date) => formatDay(easterSunday(Number(date.slice(0, 4))))),
    sundays,
  )
})
