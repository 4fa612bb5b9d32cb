// The market that is simulated: its settings, its members, and the names of its products.
import { STANDARD_FAMILIES } from '../../core/products/families.js'
import { DEFAULT_SETTINGS } from '../../core/settings.js'

const DAY = 86_400_000
const WEEKDAYS = ['Su', 'Mo', 'Tu', 'We', 'Th', 'Fr', 'Sa']

const { opening } = DEFAULT_SETTINGS.auctions.futures
const closing = { ...opening, method: 'omip', open: true, randomClose: true }
const FUTURES_AUCTIONS = { opening, event: closing, closing }

export const SETTINGS = {
  ...DEFAULT_SETTINGS,
  families: STANDARD_FAMILIES.filter(({ name }) => ['WD_TVB', 'DA_TVB', 'GMES'].includes(name)),
  auctions: { ...DEFAULT_SETTINGS.auctions, futures: FUTURES_AUCTIONS },
  timetables: {
    ...DEFAULT_SETTINGS.timetables,
    futures: {
      ...DEFAULT_SETTINGS.timetables.futures,
      closingAuctionOpens: 17 * 60,
      closingAuctionCloses: 17 * 60 + 55,
    },
  },
}

/** Guarantees are in cents, and cover only a few Spot buys. Each agent has one login, of its name. */
export const MEMBERS = [
  { agent: 'A', guarantees: 9_000_00 },
  { agent: 'B', guarantees: 15_000_00, cancelsOnDisconnect: true },
  { agent: 'C', guarantees: 40_000_00 },
  { agent: 'M', guarantees: 30_000_00, cancelsOnDisconnect: true, quotes: true },
]

/** The day by UTC, which is Madrid's too in trading hours. */
export function dayOf(time) {
  return Math.floor(time / DAY)
}

function digits(date, length) {
  return date
    .toISOString()
    .replaceAll('-', '')
    .slice(2, length + 2)
}

/** Within-day, day-ahead, and the month after next. */
export function productsAt(time) {
  const spot = (family, date) => `${family}_${WEEKDAYS[date.getUTCDay()]}${digits(date, 6)}`
  const today = new Date(time)
  const month = new Date(Date.UTC(today.getUTCFullYear(), today.getUTCMonth() + 2))
  return [spot('WD_TVB', today), spot('DA_TVB', new Date(time + DAY)), `GMES ${digits(month, 4)}`]
}

/** A Spot product's gas day; `undefined` for a future. */
export function gasDayOf(product) {
  const [, year, month, day] = /_[A-Z][a-z](\d\d)(\d\d)(\d\d)$/.exec(product) ?? []
  return year && dayOf(Date.parse(`20${year}-${month}-${day}`))
}
