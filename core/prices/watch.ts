// A book stands still between commands and timers. So it is looked at only as time moves on, for
// the whole stretch that has passed, and an order costs one comparison.
import type { BookSide } from '../book/book-side.js'
import { instantAt } from '../calendar/market-day.js'
import type { Listing } from '../sessions/listing.js'
import type { MarketState } from '../state.js'
import { accepts, type Instant, MINUTE, type Price, type Quantity } from '../units.js'
import { sampleMakers } from './market-makers.js'
import type { ClosingWindow } from './model.js'

/** Every quarter of an hour from 10:00 to 16:00, in minutes of the day (Rules §7.5.1). */
const SPREAD_MINUTES = Array.from({ length: 25 }, (_, quarter) => 10 * 60 + 15 * quarter)

/** Accounts for the time from the market's own up to `time`, before anything happens then. */
export function watchBooks(state: MarketState, time: Instant): void {
  const { prices, report } = state
  if (time < prices.nextWatch || time <= report.time) return
  if (time >= prices.nextSample) takeSamples(state, time)
  prices.nextWatch = prices.nextSample
  for (const listing of state.listings.values()) {
    const { figures } = listing
    prices.nextWatch = Math.min(prices.nextWatch, figures.windowOpens)
    if (time < figures.windowOpens) continue
    figures.window ??= openWindow(state)
    weighQuotes(listing, figures.window, time - Math.max(report.time, figures.windowOpens))
  }
}

/** Finds each session's closing window again, since its close may have moved. */
export function planWatch(state: MarketState): void {
  const { prices, report, settings } = state
  prices.nextWatch = prices.nextSample
  for (const { figures, closesAt } of state.listings.values()) {
    if (figures.published !== undefined) continue
    if (closesAt !== undefined) {
      figures.windowOpens = closesAt - settings.lastPrice.windowMinutes * MINUTE
    }
    if (figures.windowOpens <= report.time) figures.window ??= openWindow(state)
    else if (figures.window !== undefined) {
      figures.window = undefined
      for (const traded of figures.byPrice.values()) traded.closing = 0
    }
    prices.nextWatch = Math.min(prices.nextWatch, figures.windowOpens)
  }
}

function openWindow({ settings, lastTrade }: MarketState): ClosingWindow {
  return { terms: settings.lastPrice, firstTrade: lastTrade + 1, quoteValue: 0n, quotedMs: 0 }
}

function takeSamples(state: MarketState, time: Instant): void {
  const { prices, today } = state
  if (today === undefined) return
  const [first, last] = [prices.nextSample, time - (time % MINUTE)]
  prices.nextSample = last + MINUTE
  for (const minute of SPREAD_MINUTES) {
    const at = instantAt(today, minute)
    if (at >= first && at <= last) state.listings.forEach(sampleSpread)
  }
  sampleMakers(state, today, first, last)
}

function sampleSpread({ book, phase, figures }: Listing): void {
  const [bid, offer] = [book.buys.best?.price, book.sells.best?.price]
  if (phase !== 'CON' || bid === undefined || offer === undefined) return
  if (bid > 0 && offer > bid) figures.spreadSamples.push({ bid, offer })
}

function weighQuotes({ book, phase }: Listing, window: ClosingWindow, ms: number): void {
  const { buys, sells } = book
  if (phase !== 'CON' || buys.best === undefined || sells.best === undefined) return
  const { minQuoteQuantity, maxQuoteSpread } = window.terms
  const bid = bestShowing(buys, minQuoteQuantity, sells.best.price - maxQuoteSpread)
  if (bid === undefined) return
  const offer = bestShowing(sells, minQuoteQuantity, bid + maxQuoteSpread)
  if (offer === undefined || offer <= bid) return
  window.quoteValue += BigInt(bid + offer) * BigInt(ms)
  window.quotedMs += ms
}

/** The best price, no worse than `worst`, at which that much is shown. */
function bestShowing(side: BookSide, quantity: Quantity, worst: Price): Price | undefined {
  for (let level = side.best; level !== undefined; level = side.levelAfter(level)) {
    if (!accepts(side.side, level.price, worst)) break
    if (level.shown >= quantity) return level.price
  }
  return undefined
}
