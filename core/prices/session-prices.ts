// The definitions of Rules §7.5.1.
import type { Listing } from '../sessions/listing.js'
import { type Day, type Price, SECOND } from '../units.js'
import type { LastPriceSource, SessionPrices } from './events.js'
import type { Figures } from './model.js'
import { meanPrice, roundHalfUp, type Weighted } from './rounding.js'
import { lastTradePrice } from './tally.js'

type LastPrice = readonly [Price | undefined, LastPriceSource]

export function weighTrades({ byPrice }: Figures, part: 'quantity' | 'closing'): Weighted {
  const sum = { value: 0n, weight: 0n }
  for (const [price, traded] of byPrice) {
    sum.value += BigInt(price) * BigInt(traded[part])
    sum.weight += BigInt(traded[part])
  }
  return sum
}

/** The signals are weighted as exact fractions, so that the result is rounded only once. */
function closingSignal(figures: Figures): LastPrice | undefined {
  if (figures.window === undefined) return undefined
  const { terms, quoteValue, quotedMs } = figures.window
  const trades = weighTrades(figures, 'closing')
  const quotes = { value: quoteValue, weight: 2n * BigInt(quotedMs) }
  if (quotedMs < terms.minQuoteSeconds * SECOND) {
    return trades.weight === 0n ? undefined : [meanPrice(trades), 'trades']
  }
  if (trades.weight === 0n) return [meanPrice(quotes), 'quotes']
  const share = BigInt(terms.tradeWeight)
  const value = share * trades.value * quotes.weight + (100n - share) * quotes.value * trades.weight
  return [meanPrice({ value, weight: 100n * trades.weight * quotes.weight }), 'trades_and_quotes']
}

function lastPrice({ figures, previousLastPrice }: Readonly<Listing>): LastPrice {
  if (figures.override !== undefined) return [figures.override, 'operator']
  const signal = closingSignal(figures)
  if (signal !== undefined) return signal
  const traded = lastTradePrice(figures)
  if (traded !== undefined) return [meanPrice({ value: BigInt(traded), weight: 1n }), 'last_trade']
  return [figures.published === undefined ? previousLastPrice : figures.previousLast, 'previous']
}

function meanSpread({ spreadSamples }: Figures): number | null {
  if (spreadSamples.length === 0) return null
  let [numerator, denominator] = [0n, 1n]
  for (const { bid, offer } of spreadSamples) {
    numerator = numerator * BigInt(bid) + BigInt(offer - bid) * denominator
    denominator *= BigInt(bid)
  }
  return roundHalfUp(10_000n * numerator, denominator * BigInt(spreadSamples.length))
}

/** What would be published if the session closed now. */
export function sessionPrices(listing: Readonly<Listing>, day: Day): SessionPrices {
  const { figures, product } = listing
  const days = product.lastDelivery - product.firstDelivery + 1
  const trades = weighTrades(figures, 'quantity')
  const prices = [...figures.byPrice.keys()].sort((first, second) => first - second)
  const auction = figures.auctions.find(({ quantity }) => quantity > 0)
  const [last, source] = lastPrice(listing)
  return {
    product: product.code,
    day,
    reference: meanPrice(trades) ?? last ?? null,
    last: last ?? null,
    lastSource: last === undefined ? null : source,
    max: prices.at(-1) ?? null,
    min: prices.at(0) ?? null,
    volume: Number(trades.weight) * days,
    auctionPrice: auction?.price ?? null,
    auctionVolume: (auction?.quantity ?? 0) * days,
    spread: meanSpread(figures),
  }
}
