import { accepts, opposite, type Price, type Side } from '../units.js'
import { lastMatched } from './allocation.js'
import type { MibgasBasis, PriceBound } from './model.js'
import type { RankedBook } from './ranking.js'
import { middle } from './ticks.js'

/**
 * The price lies midway between the tightest bounds, rounded up (Rules §4.4.1.4). A partly filled
 * order is both matched and unmatched, so it sets both bounds and the price is its own.
 */
export function mibgasPrice<T>(
  book: RankedBook<T>,
  tick: Price,
): { price: Price; basis: MibgasBasis<T> } {
  const lower = tightestBound(book, 'sell')
  const upper = tightestBound(book, 'buy')
  const price = middle({ low: lower.price, high: upper.price }, tick)
  return { price, basis: { step: 'bounds', lower, upper } }
}

/** Every matched order of `side` must accept the price, and no order opposite be left wanting it. */
function tightestBound<T>(book: RankedBook<T>, side: Side): PriceBound<T> {
  const own = book[side]
  const other = book[opposite(side)]
  const matched = lastMatched(own)
  const unmatched = other.open.findIndex((open, rank) => open > other.filled[rank])
  return unmatched >= 0 && accepts(side, own.prices[matched], other.prices[unmatched])
    ? { price: other.prices[unmatched], order: other.orderAt(unmatched), matched: false }
    : { price: own.prices[matched], order: own.orderAt(matched), matched: true }
}
