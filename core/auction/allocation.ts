import type { Quantity } from '../units.js'
import type { Fill, Match } from './model.js'
import { firstIndices, sortByKey } from './radix-sort.js'
import type { RankedBook, RankedSide } from './ranking.js'

/** Hands `volume` out in rank order. */
export function fillInRankOrder({ open, filled }: RankedSide<unknown>, volume: Quantity): void {
  for (let rank = 0, left = volume; left > 0; rank++) {
    filled[rank] = Math.min(open[rank], left)
    left -= filled[rank]
  }
}

/** The rank of the least competitive order that trades, or -1. */
export function lastMatched({ filled }: RankedSide<unknown>): number {
  return filled.findLastIndex((quantity) => quantity > 0)
}

/** The simple orders at the marginal price rank equal, so they share what they got pro rata. */
export function shareMarginalPrice(side: RankedSide<unknown>, lot: Quantity): void {
  const { prices, open, aon, filled } = side
  const marginal = lastMatched(side)
  if (aon[marginal]) return
  const inBlock = (rank: number): boolean => prices[rank] === prices[marginal] && !aon[rank]
  let start = marginal
  let end = marginal + 1
  while (start > 0 && inBlock(start - 1)) start--
  while (end < prices.length && inBlock(end)) end++

  const lots = open.subarray(start, end).map((quantity) => quantity / lot)
  const shares = proRata(lots, sum(filled.subarray(start, end)) / lot)
  shares.forEach((share, index) => (filled[start + index] = share * lot))
}

/**
 * Truncates each share. The spare lots go to the largest remainder, then the larger share, then
 * the earlier order (Rules §4.4.1.4).
 */
function proRata(lots: Float64Array, available: number): Float64Array {
  const total = sum(lots)
  const shares = new Float64Array(lots.length)
  const remainders = new Float64Array(lots.length)
  lots.forEach((asked, index) => {
    const product = asked * available
    if (Number.isSafeInteger(product)) {
      remainders[index] = product % total
      shares[index] = (product - remainders[index]) / total
    } else {
      const exact = BigInt(asked) * BigInt(available)
      remainders[index] = Number(exact % BigInt(total))
      shares[index] = Number(exact / BigInt(total))
    }
  })
  const spare = available - sum(shares)
  if (spare === 0) return shares
  const weakestClaimFirst = sortByKey(
    sortByKey(firstIndices(lots.length).reverse(), shares),
    remainders,
  )
  for (const index of weakestClaimFirst.subarray(-spare)) shares[index]++
  return shares
}

function sum(values: Float64Array): number {
  return values.reduce((total, value) => total + value, 0)
}

/** The orders that trade: the buys in rank order, and then the sells. */
export function* listFills<T>({ buy, sell }: RankedBook<T>): Generator<Fill<T>> {
  for (const { orderAt, filled } of [buy, sell]) {
    for (let rank = 0; rank < filled.length; rank++) {
      if (filled[rank] > 0) yield { order: orderAt(rank), quantity: filled[rank] }
    }
  }
}

/** Pairs the two sides' fills, which add up to the same volume. */
export function* pairFills<T>({ buy, sell }: RankedBook<T>): Generator<Match<T>> {
  let seller = -1
  let toSell = 0
  for (let buyer = 0; buyer < buy.filled.length; buyer++) {
    for (let toBuy = buy.filled[buyer]; toBuy > 0;) {
      while (toSell === 0) toSell = sell.filled[++seller]
      const quantity = Math.min(toBuy, toSell)
      yield { buy: buy.orderAt(buyer), sell: sell.orderAt(seller), quantity }
      toBuy -= quantity
      toSell -= quantity
    }
  }
}
