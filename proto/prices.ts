import { formatDay } from '../core/calendar/days.js'
import type { PricesEvent } from '../core/prices/events.js'
import { formatPrice, formatScaled, type Price } from '../core/units.js'
import type { SessionPrices } from './client/types.js'

/** A session's published figures, as every user reads them. */
export type WrittenPrices = SessionPrices

type Absent = null | undefined
type Figure = 'reference' | 'last' | 'max' | 'min' | 'auctionPrice' | 'spread'
type Published = Omit<PricesEvent, 'type' | Figure> & {
  readonly [Name in Figure]?: number | Absent
}

function written(price: Price | Absent): string | null {
  return typeof price === 'number' ? formatPrice(price) : null
}

export function writePrices(prices: Published): WrittenPrices {
  return {
    product: prices.product,
    day: formatDay(prices.day),
    reference: written(prices.reference),
    last: written(prices.last),
    max: written(prices.max),
    min: written(prices.min),
    volume: prices.volume,
    auctionPrice: written(prices.auctionPrice),
    auctionVolume: prices.auctionVolume,
    spread: typeof prices.spread === 'number' ? formatScaled(prices.spread, 2) : null,
    lastSource: prices.lastSource,
    revision: prices.revision,
  }
}
