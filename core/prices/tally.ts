import type { TradeEvent } from '../events.js'
import type { Listing } from '../sessions/listing.js'
import type { Instant, Price } from '../units.js'
import type { Figures } from './model.js'

/** How many of a session's latest trades are remembered one by one. */
const RECENT_TRADES = 1024

/** Only the book's trades make prices (Rules §7.5.1). */
function counts({ firstTrade }: Figures, { phase, trade }: TradeEvent): boolean {
  return (phase === 'continuous' || phase === 'auction') && trade >= firstTrade
}

function isClosing({ window }: Figures, { trade, quantity }: TradeEvent): boolean {
  if (window === undefined) return false
  return trade >= window.firstTrade && quantity >= window.terms.minTradeQuantity
}

export function countTrade(listing: Listing, trade: TradeEvent, time: Instant): void {
  const { figures } = listing
  if (!counts(figures, trade)) return
  const { price, quantity } = trade
  let traded = figures.byPrice.get(price)
  if (traded === undefined) {
    traded = { quantity: 0, closing: 0, latestTrade: 0 }
    figures.byPrice.set(price, traded)
  }
  traded.quantity += quantity
  traded.latestTrade = trade.trade
  if (isClosing(figures, trade)) traded.closing += quantity
  if (trade.phase === 'auction') countAuctionTrade(figures, trade, time)
  const slot = figures.tradeCount++ % RECENT_TRADES
  figures.recentTrades[slot] = trade.trade
  figures.recentPrices[slot] = price
  figures.changed = true
  listing.tradedToday += quantity
  if (figures.published === undefined) listing.lastTradePrice = price
}

function countAuctionTrade({ auctions }: Figures, trade: TradeEvent, time: Instant): void {
  const { price, quantity } = trade
  const latest = auctions.at(-1)
  if (latest?.time === time && latest.price === price) latest.quantity += quantity
  else auctions.push({ firstTrade: trade.trade, time, price, quantity })
}

/** Leaves the figures as if the trade had never been made. */
export function discountTrade(listing: Listing, trade: TradeEvent): void {
  const { figures } = listing
  const { price, quantity } = trade
  const traded = figures.byPrice.get(price)
  if (traded === undefined || !counts(figures, trade)) return
  traded.quantity -= quantity
  if (isClosing(figures, trade)) traded.closing -= quantity
  if (traded.quantity === 0) figures.byPrice.delete(price)
  const auction = figures.auctions.findLast(({ firstTrade }) => firstTrade <= trade.trade)
  if (auction !== undefined && trade.phase === 'auction') auction.quantity -= quantity
  const slot = figures.recentTrades.indexOf(trade.trade)
  if (slot >= 0) figures.recentTrades[slot] = 0
  traded.latestTrade = figures.recentTrades.reduce(
    (latest, number, at) =>
      figures.recentPrices[at] === price ? Math.max(latest, number) : latest,
    traded.latestTrade === trade.trade ? 0 : traded.latestTrade,
  )
  figures.changed = true
  listing.tradedToday -= quantity
  if (figures.published === undefined) listing.lastTradePrice = lastTradePrice(figures)
}

/** The price of the latest trade that stands. */
export function lastTradePrice({ byPrice }: Figures): Price | undefined {
  let found: Price | undefined
  let latest = -1
  for (const [price, { latestTrade }] of byPrice) {
    if (latestTrade > latest) [found, latest] = [price, latestTrade]
  }
  return found
}
