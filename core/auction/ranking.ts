import type { Side } from '../units.js'
import type { AuctionOrder } from './model.js'
import { sortByKey } from './radix-sort.js'

/** One side of a book, most competitive first. The arrays are parallel, indexed by rank. */
export interface RankedSide<T> {
  readonly side: Side
  readonly orders: readonly T[]
  readonly prices: Float64Array
  /** 0 once an AON is excluded. */
  readonly open: Float64Array
  readonly aon: Uint8Array
  /** All 0 until the volume is allocated. */
  readonly filled: Float64Array
}

export type RankedBook<T> = Readonly<Record<Side, RankedSide<T>>>

/** Best price first; at one price the AONs, larger first, then the simple orders; then by time. */
export function rankBook<T extends AuctionOrder>(orders: readonly T[]): RankedBook<T> {
  return { buy: rankSide(orders, 'buy'), sell: rankSide(orders, 'sell') }
}

function rankSide<T extends AuctionOrder>(book: readonly T[], side: Side): RankedSide<T> {
  const orders = book.filter((order) => order.side === side)
  const byTime = emptySide(side, orders)
  orders.forEach((order, index) => {
    byTime.prices[index] = order.price
    byTime.open[index] = order.open
    byTime.aon[index] = order.orderType === 'aon' ? 1 : 0
  })
  const ranking = rankIndices(byTime)
  const rankedOrders = orders.slice()
  const ranked = emptySide(side, rankedOrders)
  ranking.forEach((index, rank) => {
    rankedOrders[rank] = orders[index]
    ranked.prices[rank] = byTime.prices[index]
    ranked.open[rank] = byTime.open[index]
    ranked.aon[rank] = byTime.aon[index]
  })
  return ranked
}

/** The sorts are stable, so the weakest criterion goes first. */
function rankIndices({ side, prices, open, aon }: RankedSide<unknown>): Uint32Array {
  const aonCount = aon.reduce((count, flag) => count + flag, 0)
  const indices = new Uint32Array(aon.length)
  let nextAon = 0
  let nextSimple = aonCount
  aon.forEach((flag, index) => (indices[flag ? nextAon++ : nextSimple++] = index))
  if (aonCount > 1) indices.set(sortByKey(indices.subarray(0, aonCount), negated(open)))
  return sortByKey(indices, side === 'buy' ? negated(prices) : prices)
}

function negated(values: Float64Array): Float64Array {
  return values.map((value) => -value)
}

function emptySide<T>(side: Side, orders: readonly T[]): RankedSide<T> {
  return {
    side,
    orders,
    prices: new Float64Array(orders.length),
    open: new Float64Array(orders.length),
    aon: new Uint8Array(orders.length),
    filled: new Float64Array(orders.length),
  }
}
