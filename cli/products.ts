import { Calendars } from '../core/calendar/calendars.js'
import { formatDay } from '../core/calendar/days.js'
import { hasSession, listedProducts } from '../core/products/listing.js'
import type { Product } from '../core/products/product.js'
import type { MarketSettings } from '../core/settings.js'
import { type Day, formatPrice } from '../core/units.js'
import { marketDayAt } from '../proto/madrid-time.js'
import { loadConfig } from './config.js'
import { dayFlag } from './time-flags.js'
import { type Column, formatTable } from './table.js'

export interface ProductsOptions {
  readonly on?: string
  readonly config?: string
  readonly json?: boolean
}

export function printProducts({ on, config, json }: ProductsOptions): void {
  const day = on === undefined ? marketDayAt(Date.now()).day : dayFlag('--on', on)
  const products = productsInSession(day, loadConfig(config).settings)
  process.stdout.write(json ? products.map(jsonLine).join('') : table(day, products))
}

/** The products that can be traded or registered on `day`. */
export function productsInSession(day: Day, settings: MarketSettings): Product[] {
  const calendars = new Calendars(settings.calendars)
  const listed = listedProducts(day, settings.families, calendars)
  return listed.filter((product) => hasSession(product, day, calendars))
}

function jsonLine(product: Product): string {
  const line = JSON.stringify({
    code: product.code,
    firstDelivery: formatDay(product.firstDelivery),
    lastDelivery: formatDay(product.lastDelivery),
    firstTrading: formatDay(product.firstTrading),
    lastTrading: formatDay(product.lastTrading),
    book: product.book,
  })
  return `${line}\n`
}

const COLUMNS: readonly Column[] = [
  { title: 'Product' },
  { title: 'Area' },
  { title: 'Delivery' },
  { title: 'Trading' },
  { title: 'Book' },
  { title: 'Lot', align: 'right' },
  { title: 'Tick' },
]

function table(day: Day, products: readonly Product[]): string {
  const rows = products.map((product) => [
    product.code,
    product.area,
    span(product.firstDelivery, product.lastDelivery),
    span(product.firstTrading, product.lastTrading),
    product.book ? 'yes' : 'OTC only',
    String(product.book ? product.lot : product.otcLot),
    formatPrice(product.book ? product.tick : product.otcTick),
  ])
  const hasFutures = products.some(({ segment }) => segment === 'futures')
  const note = hasFutures ? '' : ' (no Futures session)'
  return `Products on ${formatDay(day)}${note}\n\n${formatTable(COLUMNS, rows)}`
}

function span(first: Day, last: Day): string {
  return first === last ? formatDay(first) : `${formatDay(first)} to ${formatDay(last)}`
}
