import t from 'tap'
import { Temporal } from 'temporal-polyfill'
import { formatDay, parseDay } from '../../core/calendar/days.js'
import { instantAt } from '../../core/calendar/market-day.js'
import { HOUR, MINUTE } from '../../core/units.js'
import {
  formatMadridTime,
  marketDayAt,
  marketDayOn,
  parseMadridTime,
} from '../../proto/madrid-time.js'

const utc = (time) => new Date(time).toISOString()

t.test('a day lasts 23, 24 or 25 hours, from midnight in Madrid', async (t) => {
  const dayAt = (text) => {
    const { day, start, end } = marketDayAt(Date.parse(text))
    return [formatDay(day), utc(start), (end - start) / HOUR]
  }
  t.same(dayAt('2026-12-31T22:59:59.999Z'), ['2026-12-31', '2026-12-30T23:00:00.000Z', 24])
  t.same(dayAt('2026-12-31T23:00:00.000Z'), ['2027-01-01', '2026-12-31T23:00:00.000Z', 24])
  t.same(dayAt('2027-03-28T12:00:00.000Z'), ['2027-03-28', '2027-03-27T23:00:00.000Z', 23])
  t.same(dayAt('2027-10-31T22:30:00.000Z'), ['2027-10-31', '2027-10-30T22:00:00.000Z', 25])
})

t.test('the timetable follows the wall clock through both changes', async (t) => {
  const times = (date) =>
    [0, 119, 150, 180, 510, 1440]
      .map((minute) => formatMadridTime(instantAt(marketDayOn(parseDay(date)), minute)))
      .map((time) => time.slice(11, 16) + time.slice(23, 26))
      .join(' ')
  t.equal(times('2027-01-12'), '00:00+01 01:59+01 02:30+01 03:00+01 08:30+01 00:00+01')
  t.equal(times('2027-03-28'), '00:00+01 01:59+01 03:00+02 03:00+02 08:30+02 00:00+02')
  t.equal(times('2027-10-31'), '00:00+02 01:59+02 02:30+02 03:00+01 08:30+01 00:00+01')
})

t.test(
  'times around both changes are written as Temporal writes them, and read back',
  async (t) => {
    const wrong = []
    for (const start of ['2027-03-27T00:00Z', '2027-10-30T00:00Z'].map(Date.parse)) {
      for (let quarter = start; quarter < start + 72 * HOUR; quarter += 15 * MINUTE) {
        for (const time of [quarter - 1, quarter]) {
          const expected = Temporal.Instant.fromEpochMilliseconds(time).toString({
            timeZone: 'Europe/Madrid',
            fractionalSecondDigits: 3,
          })
          if (formatMadridTime(time) !== expected || parseMadridTime(expected) !== time)
            wrong.push(expected)
        }
      }
    }
    t.same(wrong, [])
  },
)

t.test('every way to write a time', async (t) => {
  const spellings = {
    '2027-01-12T07:45:00.000Z': [
      '2027-01-12 08:45',
      '2027-01-12T08:45:00',
      ' 2027-01-12 08:45:00.000 ',
      '12/01/2027 08:45',
      '12/1/2027 8:45:00',
      '12.01.2027 08:45',
      '12-01-2027, 08:45',
      '2027/01/12 08:45',
      '2027-01-12T07:45Z',
      '2027-01-12 02:15:00-05:30',
      '2027-01-12 08:45 +0100',
      '2027-01-12 08:45:00+01',
    ],
    '2027-01-12T07:45:00.500Z': ['2027-01-12 08:45:00.5', '2027-01-12 08:45:00.500999'],
    '2027-07-11T22:00:00.000Z': ['2027-07-12', '12/07/2027'],
    '2027-03-28T01:00:00.000Z': ['2027-03-28 03:00'],
    '2027-10-30T23:59:59.999Z': ['2027-10-31 01:59:59.999'],
    '2027-10-31T02:00:00.000Z': ['2027-10-31 03:00'],
  }
  for (const [expected, texts] of Object.entries(spellings)) {
    for (const text of texts) t.equal(utc(parseMadridTime(text)), expected, text)
  }
})

t.test('what names no single instant is refused with the cause', async (t) => {
  for (const [text, message] of [
    ['noon', /"noon" is not a time/],
    ['', /is not a time/],
    ['2027-02-29 10:00', /2027 has no day 29 of month 2/],
    ['01/13/2027 10:00', /has its month first.* write 2027-01-13/],
    ['12/01/27 10:00', /write the year with four digits/],
    ['12/01/2027 8:45 PM', /on the 24-hour clock/],
    ['46399,36', /give its cell a date format/],
    ['0027-01-12', /outside the years 2000 to 2099/],
    ['2027-01-12 24:00', /the clock runs from/],
    ['2027-01-12 10:00+25:00', /offset/],
    ['2027-03-28 02:00', /does not exist in Madrid/],
    ['2027-03-28 02:59:59.999', /does not exist in Madrid/],
    ['2027-10-31 02:00', /happens twice in Madrid.*\+02:00/],
    ['2027-10-31 02:59:59.999', /happens twice in Madrid/],
  ]) {
    t.throws(() => parseMadridTime(text), { name: 'InputError', message }, text)
  }
})
