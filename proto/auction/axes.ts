import type { Price } from '../../core/units.js'

export interface Axis {
  /** Round values, in rising order. The first and the last are the axis's ends. */
  readonly marks: readonly number[]
  /** Where a value lies along the axis, from 0 to 1. */
  readonly fraction: (value: number) => number
}

const MOST_INTERVALS = 7
/** A price is an outlier if it is this many times the middle half's span away from that half. */
const OUTLIER_SPANS = 10

/** An axis that covers `low` to `high`, with marks at least `leastStep` apart. */
export function roundAxis(low: number, high: number, leastStep: number): Axis {
  const rough = Math.max((high - low) / MOST_INTERVALS, leastStep)
  const power = 10 ** Math.floor(Math.log10(rough))
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10)
  const first = Math.floor(low / step)
  const intervals = Math.max(1, Math.ceil(high / step) - first)
  return {
    marks: Array.from({ length: intervals + 1 }, (_, index) => (first + index) * step),
    fraction: (value) => (value / step - first) / intervals,
  }
}

/**
 * Covers the prices, with a margin. It leaves out the far ones, such as a bid of 9,999.99 meant as
 * "at any price", which would flatten the crossing; but never the auction's own.
 */
export function priceAxis(prices: readonly Price[], auctionPrice: Price | undefined): Axis {
  const sorted = Float64Array.from(new Set(prices.length > 0 ? prices : [0])).sort()
  const quarter = Math.ceil((sorted.length - 1) / 4)
  const [lower, upper] = [sorted[quarter], sorted[sorted.length - 1 - quarter]]
  const reach = upper > lower ? OUTLIER_SPANS * (upper - lower) : Infinity
  const near = sorted.filter((price) => price >= lower - reach && price <= upper + reach)
  const low = Math.min(near[0], auctionPrice ?? Infinity)
  const high = Math.max(near[near.length - 1], auctionPrice ?? -Infinity)
  const margin = Math.max((high - low) / 50, 10)
  return roundAxis(low >= 0 ? Math.max(0, low - margin) : low - margin, high + margin, 10)
}
