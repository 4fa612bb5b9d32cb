import type { Listing } from '../sessions/listing.js'
import type { MarketState } from '../state.js'
import { MINUTE } from '../units.js'
import { isDailySpot, publishIndices } from './indices.js'
import { publishMakerReports } from './market-makers.js'
import { newFigures } from './model.js'
import { sessionPrices, weighTrades } from './session-prices.js'
import { planWatch } from './watch.js'

/** At midnight, once the day's products are listed and their sessions scheduled. */
export function startPriceDay(state: MarketState): void {
  const { prices, day, report } = state
  for (const [key, { gasDay }] of prices.dailySessions) {
    if (gasDay < day) prices.dailySessions.delete(key)
  }
  for (const listing of state.listings.values()) {
    listing.figures = newFigures(state.lastTrade + 1)
    inheritLastPrice(state, listing)
  }
  prices.reliefs = prices.reliefs.filter((relief) => relief.day >= day)
  prices.makerRecords.clear()
  prices.nextSample = report.time - (report.time % MINUTE) + MINUTE
  planWatch(state)
}

/** A product's first session goes on from the latest of the same delivery (Rules §4.3.5.1). */
function inheritLastPrice(state: MarketState, listing: Listing): void {
  const { product } = listing
  if (product.firstTrading < state.day || !isDailySpot(state, product)) return
  for (const { area, gasDay, last } of state.prices.dailySessions.values()) {
    if (area !== product.area || gasDay !== product.firstDelivery) continue
    listing.previousLastPrice = last ?? listing.previousLastPrice
  }
}

/** At the close (Rules §7.5.2). */
export function closePrices(state: MarketState, listing: Listing): void {
  const { figures } = listing
  if (figures.published === undefined) figures.previousLast = listing.previousLastPrice
  figures.windowOpens = Infinity
  listing.lastTradePrice = undefined
  publishPrices(state, listing)
}

/** After timers and operations: publishes whatever they completed or corrected. */
export function reviewPrices(state: MarketState): void {
  for (const listing of state.listings.values()) {
    const { changed, published } = listing.figures
    if (changed && published !== undefined) publishPrices(state, listing)
  }
  publishIndices(state)
  publishMakerReports(state)
  planWatch(state)
}

function publishPrices(state: MarketState, listing: Listing): void {
  const { figures, product } = listing
  const prices = sessionPrices(listing, state.day)
  const revision = (figures.published?.revision ?? 0) + 1
  figures.published = { type: 'prices', ...prices, revision }
  figures.changed = false
  listing.previousLastPrice = prices.last ?? undefined
  if (isDailySpot(state, product)) {
    state.prices.dailySessions.set(`${product.code} ${state.day}`, {
      area: product.area,
      gasDay: product.firstDelivery,
      last: prices.last,
      ...weighTrades(figures, 'quantity'),
    })
  }
  state.report.publish(figures.published)
}
