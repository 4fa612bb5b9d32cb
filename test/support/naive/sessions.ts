// The days and phases of the naive market (Rules §4.1, §4.4.1). Products have tests of their own.
import { Calendars } from '../../../core/calendar/calendars.js'
import { formatDay, twoDigits } from '../../../core/calendar/days.js'
import { hasSession, listedProducts } from '../../../core/products/listing.js'
import { marketDayOn, parseMadridTime } from '../../../proto/madrid-time.js'
import { bruteForceAuction } from '../brute-force-auction.js'
import { reEntryRefusal } from './checks.js'
import { closePrices } from './prices.js'

const STARTS = { AUC: 'auctionOpens', MAT: 'auctionCloses', CON: 'continuousOpens', FIN: 'closes' }
const startsOf = ({ book }) => (book ? STARTS : { CON: 'auctionOpens', FIN: 'closes' })

/** Begins a day, and gives all that it holds in store, the next midnight included. */
export function beginDay(market, day) {
  const calendars = new Calendars(market.settings.calendars)
  const products = listedProducts(day, market.settings.families, calendars)
  market.day = day
  for (const [code, listing] of market.listings) {
    if (!products.some((product) => product.code === code)) {
      market.listings.delete(code)
      market.emit({ type: 'delisted', product: code, day })
    } else if (listing.phase !== 'UPC') beginPhase(market, listing, 'UPC')
  }
  for (const [name, agent] of market.agents) {
    agent.ids = new Map(market.openOrders(name).map((order) => [order.id, order]))
  }
  for (const product of products.filter(({ code }) => !market.listings.has(code))) {
    market.listings.set(product.code, { product, phase: 'UPC', book: [], publicIds: 0 })
    market.emit({ type: 'listed', product: product.code, day })
  }
  for (const listing of market.listings.values()) {
    const closes = wallClock(day, market.settings.timetables[listing.product.segment].closes)
    Object.assign(listing, { closes, trades: [], quotes: [] })
  }
  const phases = [...market.listings.values()]
    .filter(({ product }) => hasSession(product, day, calendars))
    .flatMap((listing) =>
      Object.entries(startsOf(listing.product)).map(([phase, start]) => ({
        at: wallClock(day, market.settings.timetables[listing.product.segment][start]),
        happen: () => beginPhase(market, listing, phase),
        earlier: earlierStarts(market.settings.timetables, listing.product, start),
      })),
    )
  const midnight = {
    at: marketDayOn(day).end,
    happen: () => (market.due = beginDay(market, day + 1)),
  }
  return [...phases.sort(inTurn), midnight]
}

function earlierStarts(timetables, product, start) {
  const timetable = timetables[product.segment]
  const names = Object.values(startsOf(product))
  return names
    .slice(0, names.indexOf(start))
    .map((name) => timetable[name])
    .reverse()
}

/** Of two changes at one instant, the product that changed earlier before it goes first. */
function inTurn(first, second) {
  const gaps = [0, 1, 2].map((back) => (first.earlier[back] ?? 0) - (second.earlier[back] ?? 0))
  return first.at - second.at || (gaps.find((gap) => gap !== 0) ?? 0)
}

function wallClock(day, minute) {
  return parseMadridTime(`${formatDay(day)} ${Math.floor(minute / 60)}:${twoDigits(minute % 60)}`)
}

function beginPhase(market, listing, phase) {
  listing.phase = phase
  market.emit({ type: 'phase', product: listing.product.code, phase })
  if (phase === 'AUC' || phase === 'CON') reEnter(market, listing)
  if (phase === 'MAT') matchAuction(market, listing)
  if (phase === 'FIN') {
    const goesOn = market.day < listing.product.lastTrading
    expire(market, listing, (order) => !(goesOn && order.validity === 'extended'))
    closePrices(market, listing)
  }
}

function expire(market, listing, test) {
  for (const order of listing.book.filter(test)) market.remove(order, 'expired')
}

function reEnter(market, listing) {
  for (const order of listing.book.splice(0)) {
    const reason = reEntryRefusal(market, listing, order)
    if (reason) {
      market.remove(order, reason)
      continue
    }
    if (listing.phase === 'CON' && !order.publicId) {
      order.publicId = ++listing.publicIds
      market.tell(order, { type: 'restated', repriced: false })
    }
    market.match(listing, order)
  }
}

function matchAuction(market, listing) {
  const { code, lot, tick } = listing.product
  const rules = { method: 'mibgas', lot, tick }
  const { price, quantity, matches, excluded } = bruteForceAuction(listing.book, rules)
  market.exclusions += excluded.length
  if (quantity > 0) market.emit({ type: 'auction', product: code, price, quantity })
  for (const match of matches) {
    for (const order of [match.buy, match.sell]) order.shown = order.open -= match.quantity
    market.trade(listing, { ...match, price, phase: 'auction' })
  }
  listing.book = listing.book.filter((order) => order.open > 0)
  expire(market, listing, (order) => order.validity === 'auction')
}
