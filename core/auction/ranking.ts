import type { Side } from '../units.js'
import type { AuctionOrder } from './model.js'
import { sortByKey } from './radix-sort.js'

/** One side of a book, most competitive first. The arrays are parallel, indexed by rank. */
export interface RankedSide<T> {
  readonly side: Side
  readonly orderAt: (rank: number) => T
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
  const prices = new Float64Array(orders.length)
  const open = new Float64Array(orders.length)
  const aon = new Uint8Array(orders.length)
  orders.forEach((order, index) => {
    prices[index] = order.price
    open[index] = order.open
    aon[index] = order.orderType === 'aon' ? 1 : 0
  })
  const ranking = rankIndices({ side, prices, open, aon })
  return {
    side,
    orderAt: (rank) => orders[ranking[rank]],
    prices: reorder(prices, ranking),
    open: reorder(open, ranking),
    aon: reorder(aon, ranking),
    filled: new Float64Array(orders.length),
  }
}

/** The sorts are stable, so the weakest criterion goes first. */
function rankIndices({
  side,
  prices,
  open,
  aon,
}: Omit<RankedSide<unknown>, 'orderAt' | 'filled'>): Uint32Array {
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

/** One array at a time, which is kinder to the cache than one order at a time. */
function reorder<Values extends Float64Array | Uint8Array>(
  values: Values,
  ranking: Uint32Array,
): Values {
  const ranked = values.slice() as Values
  for (let rank = 0; rank < ranking.length; rank++) ranked[rank] = values[ranking[rank]]
  return ranked
}
