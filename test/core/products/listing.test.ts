import t from 'tap'
import { Calendars, STANDARD_CALENDARS } from '../../../core/calendar/calendars.js'
import { dayOf, formatDay, parseDay } from '../../../core/calendar/days.js'
import { STANDARD_FAMILIES } from '../../../core/products/families.js'
import { hasSession, listedProducts } from '../../../core/products/listing.js'

const standard = new Calendars(STANDARD_CALENDARS)

const listed = (date, calendars = standard) =>
  listedProducts(parseDay(date), STANDARD_FAMILIES, calendars)

const find = (code, date, calendars = standard) =>
  listed(date, calendars).find((product) => product.code === code)

const codes = (family, date, calendars = standard) =>
  listed(date, calendars)
    .filter((product) => product.family === family)
    .map(({ code }) => code)

const dates = ({ firstDelivery, lastDelivery, firstTrading, lastTrading }) =>
  [firstDelivery, lastDelivery, firstTrading, lastTrading].map(formatDay)

// The code, then first and last delivery, then first and last trading.
const EXAMPLES = {
  "the annexes' examples": [
    ['WD_TVB_Sa180915', '2018-09-15', '2018-09-15', '2018-09-15', '2018-09-15'],
    ['WD_AVB_Sa180915', '2018-09-15', '2018-09-15', '2018-09-15', '2018-09-15'],
    ['DA_TVB_Sa180915', '2018-09-15', '2018-09-15', '2018-09-14', '2018-09-14'],
    ['DA_AVB_Sa180915', '2018-09-15', '2018-09-15', '2018-09-14', '2018-09-14'],
    ['MD_TVB_Mo250915', '2025-09-15', '2025-09-15', '2025-09-14', '2025-09-14'],
    ['MD_PVB_Mo250915', '2025-09-15', '2025-09-15', '2025-09-14', '2025-09-14'],
    ['GDAES 211210', '2021-12-10', '2021-12-10', '2021-12-07', '2021-12-09'],
    ['GBoMES 1804-05', '2018-04-05', '2018-04-30', '2018-04-04', '2018-04-04'],
    ['GMES 1804', '2018-04-01', '2018-04-30', '2018-01-02', '2018-02-28'],
    ['GQES 19Q2', '2019-04-01', '2019-06-30', '2018-04-03', '2019-03-28'],
    ['GYES 20', '2020-01-01', '2020-12-31', '2018-01-02', '2019-12-30'],
  ],
  'the two examples in which the annex names a day with no session': [
    ['GMAES 1804', '2018-04-01', '2018-04-30', '2018-03-01', '2018-03-29'],
    ['GSES 19W', '2019-10-01', '2020-03-31', '2018-04-03', '2019-09-27'],
  ],
  Easter: [
    ['GDAES 270329', '2027-03-29', '2027-03-29', '2027-03-25', '2027-03-25'],
    ['GDAES 270330', '2027-03-30', '2027-03-30', '2027-03-25', '2027-03-25'],
    ['GDAES 270331', '2027-03-31', '2027-03-31', '2027-03-30', '2027-03-30'],
    ['GSES 24S', '2024-04-01', '2024-09-30', '2022-10-03', '2024-03-27'],
    ['WD_TVB_Su270328', '2027-03-28', '2027-03-28', '2027-03-28', '2027-03-28'],
  ],
  "the year's end": [
    ['DA_TVB_Fr270101', '2027-01-01', '2027-01-01', '2026-12-31', '2026-12-31'],
    ['GDAES 270104', '2027-01-04', '2027-01-04', '2026-12-31', '2026-12-31'],
    ['GMAES 2701', '2027-01-01', '2027-01-31', '2026-12-01', '2026-12-31'],
    ['GYES 27', '2027-01-01', '2027-12-31', '2025-01-02', '2026-12-30'],
  ],
  'a leap day': [
    ['WD_AVB_Tu280229', '2028-02-29', '2028-02-29', '2028-02-29', '2028-02-29'],
    ['GBoMES 2802-26', '2028-02-26', '2028-02-29', '2028-02-25', '2028-02-25'],
    ['GMES 2802', '2028-02-01', '2028-02-29', '2027-11-01', '2027-12-31'],
    ['GMES 2804', '2028-04-01', '2028-04-30', '2028-01-03', '2028-02-29'],
  ],
}

for (const [title, examples] of Object.entries(EXAMPLES)) {
  t.test(title, async (t) => {
    for (const [code, ...expected] of examples)
      t.same(dates(find(code, expected[2])), expected, code)
  })
}

t.test('the balance of the month stops five days before the next month', async (t) => {
  t.same(codes('GBoMES', '2027-01-27'), ['GBoMES 2701-28'])
  t.same(codes('GBoMES', '2027-01-28'), [])
  t.same(codes('GBoMES', '2027-03-31'), [])
  t.same(codes('GBoMES', '2027-01-09'), [])
})

t.test('Spot is listed four days before delivery, ahead of its session', async (t) => {
  t.equal(find('DA_TVB_Sa270116', '2027-01-11'), undefined)
  const product = find('DA_TVB_Sa270116', '2027-01-12')
  t.same(
    [12, 13, 14, 15, 16].filter((day) => hasSession(product, dayOf(2027, 1, day), standard)),
    [15],
  )
})

t.test('Futures stay listed over a weekend, with no session', async (t) => {
  t.equal(hasSession(find('GMES 2703', '2027-01-09'), dayOf(2027, 1, 9), standard), false)
})

t.test('lots, ticks and bounds', async (t) => {
  const terms = (code) => {
    const { book, lot, tick, otcLot, otcTick, minPrice, maxPrice, maxQuantity } = find(
      code,
      '2027-01-12',
    )
    return [book, lot, tick, otcLot, otcTick, minPrice, maxPrice, maxQuantity]
  }
  t.same(terms('WD_TVB_Tu270112'), [true, 1, 10, 1, 10, 10, 9_999_990, 20_000])
  t.same(terms('MD_PVB_We270113'), [false, 1, 10, 1, 10, 10, 9_999_990, 20_000])
  t.same(terms('GDAES 270113'), [false, 1, 1, 1, 1, 10, 9_999_990, 20_000])
  t.same(terms('GMES 2703'), [true, 10, 10, 1, 1, 10, 9_999_990, 20_000])
})

t.test('closed days move a last session, and leave no gas day without one', async (t) => {
  const closed = [25, 26, 27, 28, 29].map((day) => dayOf(2027, 1, day))
  const calendars = new Calendars({ ...STANDARD_CALENDARS, trading: { open: [], closed } })
  t.equal(formatDay(find('GMES 2703', '2027-01-12', calendars).lastTrading), '2027-01-22')
  const daily = codes('GDAES', '2027-01-22', calendars)
  t.same([daily.length, daily[0], daily.at(-1)], [10, 'GDAES 270123', 'GDAES 270201'])
})

t.test('a product is listed once, unchanged, on every day of its life and no other', async (t) => {
  const [from, to] = [dayOf(2026, 12, 1), dayOf(2028, 4, 30)]
  const sightings = new Map()
  for (let day = from; day <= to; day++) {
    for (const product of listedProducts(day, STANDARD_FAMILIES, standard)) {
      const key = JSON.stringify(product)
      sightings.set(key, (sightings.get(key) ?? 0) + 1)
    }
  }
  const products = [...sightings].map(([key, days]) => ({ ...JSON.parse(key), days }))
  const life = (product) =>
    Math.min(product.lastTrading, to) - Math.max(product.firstListed, from) + 1
  t.same(
    products.filter((product) => product.days !== life(product)),
    [],
  )
  t.equal(new Set(products.map(({ code }) => code)).size, products.length)
  t.ok(products.length > 7 * (to - from))
})
