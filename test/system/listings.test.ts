import { readFileSync } from 'node:fs'
import { parse } from 'csv-parse/sync'
import t from 'tap'
import { productsInSession } from '../../cli/products.js'
import { Calendars } from '../../core/calendar/calendars.js'
import { dayOf, formatDay, isWeekend } from '../../core/calendar/days.js'
import { DEFAULT_SETTINGS } from '../../core/settings.js'
import { cierzoInThread, jsonLines } from '../support/cli.js'
import { referencePath } from './support/reference.js'

const read = (file) => readFileSync(referencePath(file), 'utf8')

const rows = parse(read('data/mibgas/listings-2021-2022.csv'), { columns: true })
const FAMILIES = ['GBoMES', 'GMAES', 'GMES', 'GQES', 'GSES', 'GYES']

const summary = (products) =>
  products
    .filter(({ family }) => FAMILIES.includes(family))
    .map(({ family, firstDelivery, lastDelivery }) => `${family} ${firstDelivery} ${lastDelivery}`)
    .sort()

const published = (date) => summary(rows.filter(({ tradingDay }) => tradingDay === date))

function daysOfYears(first, last) {
  const start = dayOf(first, 1, 1)
  return Array.from({ length: dayOf(last + 1, 1, 1) - start }, (_, index) => start + index)
}

t.test('every day of 2021 and 2022 has the products that MIBGAS listed', async (t) => {
  const differences = []
  let compared = 0
  for (const day of daysOfYears(2021, 2022)) {
    const ours = summary(
      productsInSession(day, DEFAULT_SETTINGS).map(({ family, firstDelivery, lastDelivery }) => ({
        family,
        firstDelivery: formatDay(firstDelivery),
        lastDelivery: formatDay(lastDelivery),
      })),
    )
    const theirs = published(formatDay(day))
    if (ours.join() !== theirs.join()) differences.push({ day: formatDay(day), ours, theirs })
    compared += theirs.length
  }
  t.same(differences, [])
  t.equal(compared, rows.length)
})

t.test('the command prints the same', async (t) => {
  for (const date of ['2021-01-04', '2021-03-31', '2021-04-02', '2021-12-30', '2022-12-30']) {
    const { status, stdout } = cierzoInThread('products', '--on', date, '--json')
    const printed = jsonLines(stdout).map((line) => ({ ...line, family: line.code.split(' ')[0] }))
    t.same([status, summary(printed)], [0, published(date)], date)
  }
})

const calendars = new Calendars(DEFAULT_SETTINGS.calendars)

function disagreements(days, isOpen, isHoliday) {
  const expected = (day) => !isWeekend(day) && !isHoliday(formatDay(day))
  return days.filter((day) => isOpen(day) !== expected(day)).map(formatDay)
}

t.test('trading and banking days are the TARGET days', async (t) => {
  const closed = JSON.parse(read('data/calendar/XECB.json'))
  const days = daysOfYears(2002, 2050)
  t.same(
    disagreements(
      days,
      (day) => calendars.isTradingDay(day),
      (date) => date in closed,
    ),
    [],
  )
  t.same(
    disagreements(
      days,
      (day) => calendars.isBankingDay(day),
      (date) => date in closed,
    ),
    [],
  )
})

t.test("working days leave out the region's holidays and the city's", async (t) => {
  const regional = JSON.parse(read('data/calendar/ES_MD.json'))
  const isHoliday = (date) => date in regional || /-(05-15|11-09|12-24|12-31)$/.test(date)
  // The reference has the region alone. On these two Mondays the city kept a Sunday's feast.
  t.same(
    disagreements(daysOfYears(2018, 2027), (day) => calendars.isWorkingDay(day), isHoliday),
    ['2022-05-16', '2025-11-10'],
  )
})
