import type { Calendars } from '../calendar/calendars.js'
import { monthStart } from '../calendar/days.js'
import type { Day } from '../units.js'
import type { ProductFamily, Segment } from './families.js'
import { countsInMonths, type Period, periodStarting, productCode } from './periods.js'
import type { Product } from './product.js'

type IsOpen = (day: Day) => boolean

/**
 * Every product from its listing to its last session, whether or not it has a session on `day`.
 * They come in the order of their families, then by delivery.
 */
export function listedProducts(
  day: Day,
  families: readonly ProductFamily[],
  calendars: Calendars,
): Product[] {
  return families.flatMap((family) => {
    const isOpen: IsOpen = (other) => segmentIsOpen(family.segment, other, calendars)
    return deliveriesInSight(day, family, isOpen).flatMap((delivery) => {
      const trading = tradingPeriod(family, delivery.first, isOpen)
      const product = trading && productOf(family, delivery, trading)
      return product && product.firstListed <= day && day <= product.lastTrading ? [product] : []
    })
  })
}

/** The family's product whose delivery starts on that day, if it has one. */
export function productDelivered(
  family: ProductFamily,
  firstDelivery: Day,
  calendars: Calendars,
): Product | undefined {
  const isOpen: IsOpen = (day) => segmentIsOpen(family.segment, day, calendars)
  const delivery = periodStarting(firstDelivery, family.delivery)
  const trading = delivery && tradingPeriod(family, firstDelivery, isOpen)
  return delivery && trading && productOf(family, delivery, trading)
}

/** Whether the product can be traded or registered on `day`. */
export function hasSession(product: Product, day: Day, calendars: Calendars): boolean {
  // What is listed for one auction keeps that auction's hours.
  if (product.segment === 'auctions' || product.auction !== undefined) return false
  const inLife = product.firstTrading <= day && day <= product.lastTrading
  return inLife && segmentIsOpen(product.segment, day, calendars)
}

function segmentIsOpen(segment: Segment, day: Day, calendars: Calendars): boolean {
  return segment === 'spot' || calendars.isTradingDay(day)
}

/** The delivery periods near enough that their products might be listed on `day`. */
function deliveriesInSight(day: Day, family: ProductFamily, isOpen: IsOpen): Period[] {
  const inMonths = countsInMonths(family.delivery)
  const reach = inMonths
    ? monthStart(day, family.tradesFrom)
    : nearestOpen(day + 1, 1, isOpen) + family.tradesFrom
  const horizon = Math.max(reach, day + family.listedDaysBefore)
  const periods: Period[] = []
  for (let first = day; first <= horizon; first = inMonths ? monthStart(first, 1) : first + 1) {
    const period = periodStarting(first, family.delivery)
    if (period) periods.push(period)
  }
  return periods
}

/** The first and last sessions of the product delivered from `delivery`, if it has any. */
function tradingPeriod(family: ProductFamily, delivery: Day, isOpen: IsOpen): Period | undefined {
  const window = tradingWindow(family, delivery)
  const first = nearestOpen(window.first, 1, isOpen)
  let last = nearestOpen(window.last, -1, isOpen)
  for (let cut = 0; cut < family.stopsEarly; cut++) last = nearestOpen(last - 1, -1, isOpen)
  if (first <= last) return { first, last }
  // Gas flows on every day, so a day after a long holiday still gets one session before it.
  return family.delivery === 'day' ? { first: last, last } : undefined
}

function tradingWindow({ delivery, tradesFrom, tradesUntil }: ProductFamily, start: Day): Period {
  return countsInMonths(delivery)
    ? { first: monthStart(start, -tradesFrom), last: monthStart(start, 1 - tradesUntil) - 1 }
    : { first: start - tradesFrom, last: start - tradesUntil }
}

/** `day` if it is open, or else the nearest open day in that direction. */
function nearestOpen(day: Day, direction: 1 | -1, isOpen: IsOpen): Day {
  let open = day
  while (!isOpen(open)) open += direction
  return open
}

function productOf(family: ProductFamily, delivery: Period, trading: Period): Product {
  return {
    code: productCode(family, delivery.first),
    family: family.name,
    segment: family.segment,
    area: family.area,
    firstDelivery: delivery.first,
    lastDelivery: delivery.last,
    firstListed: Math.min(trading.first, delivery.first - family.listedDaysBefore),
    firstTrading: trading.first,
    lastTrading: trading.last,
    book: family.book,
    lot: family.lot,
    tick: family.tick,
    otcLot: family.otcLot,
    otcTick: family.otcTick,
    minPrice: family.minPrice,
    maxPrice: family.maxPrice,
    maxQuantity: family.maxQuantity,
  }
}
