import { formatDay } from '../core/calendar/days.js'
import type { LastPriceSource, PricesEvent } from '../core/prices/events.js'
import { formatPrice, formatScaled, type Price } from '../core/units.js'

/** A session's published figures, as users read them. These names are public. */
export interface WrittenPrices {
  readonly product: string
  readonly day: string
  readonly reference: string | null
  readonly last: string | null
  readonly max: string | null
  readonly min: string | null
  /** MWh. */
  readonly volume: number
  readonly auctionPrice: string | null
  readonly auctionVolume: number
  /** Per cent. */
  readonly spread: string | null
  readonly lastSource: LastPriceSource | null
  /** 1 at the close, and one more with each correction. */
  readonly revision: number
}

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
