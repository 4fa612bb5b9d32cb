import { firstPassing } from '../bisect.js'
import type { Price } from '../units.js'
import type { PriceRange } from './model.js'

/** Rounds towards +infinity, for negative prices too. */
export function ceilToTick(price: number, tick: Price): Price {
  const excess = price % tick
  return price - excess + (excess > 0 ? tick : 0)
}

/** The middle of a range, rounded up to the tick. */
export function middle({ low, high }: PriceRange, tick: Price): Price {
  return low + ceilToTick(high - low, 2 * tick) / 2
}

/** The lowest tick of a range that passes `test`, or the tick above it. Higher ones must pass too. */
export function firstTick(range: PriceRange, tick: Price, test: (price: Price) => boolean): Price {
  const ticks = (range.high - range.low) / tick + 1
  return range.low + tick * firstPassing(ticks, (index) => test(range.low + index * tick))
}
