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

/** What ranks the orders, by their place in the book. */
interface Terms {
  readonly prices: Float64Array
  readonly open: Float64Array
  /** The sum of `SELL` and `AON`, as they apply. */
  readonly kinds: Uint8Array
}

const SELL = 2
const AON = 1

/** Best price first; at one price the AONs, larger first, then the simple orders; then by time. */
export function rankBook<T extends AuctionOrder>(orders: readonly T[]): RankedBook<T> {
  const terms = termsOf(orders)
  return { buy: rankSide(orders, terms, 'buy'), sell: rankSide(orders, terms, 'sell') }
}

/** Reads each order once: a large book's orders are scattered over more memory than a cache holds. */
function termsOf(orders: readonly AuctionOrder[]): Terms {
  const prices = new Float64Array(orders.length)
  const open = new Float64Array(orders.length)
  const kinds = new Uint8Array(orders.length)
  for (let index = 0; index < orders.length; index++) {
    const order = orders[index]
    prices[index] = order.price
    open[index] = order.open
    kinds[index] = (order.side === 'sell' ? SELL : 0) + (order.orderType === 'aon' ? AON : 0)
  }
  return { prices, open, kinds }
}

function rankSide<T>(orders: readonly T[], terms: Terms, side: Side): RankedSide<T> {
  const ranking = rankIndices(terms, side)
  const { length } = ranking
  const [prices, open, filled] = [0, 1, 2].map(() => new Float64Array(length))
  const aon = new Uint8Array(length)
  for (let rank = 0; rank < length; rank++) {
    const index = ranking[rank]
    prices[rank] = terms.prices[index]
    open[rank] = terms.open[index]
    aon[rank] = terms.kinds[index] & AON
  }
  return { side, orderAt: (rank) => orders[ranking[rank]], prices, open, aon, filled }
}

/** The sorts are stable, so the weakest criterion goes first. */
function rankIndices({ prices, open, kinds }: Terms, side: Side): Uint32Array {
  const simple = side === 'sell' ? SELL : 0
  const aonCount = countOf(kinds, simple + AON)
  const indices = new Uint32Array(aonCount + countOf(kinds, simple))
  for (let index = 0, nextAon = 0, nextSimple = aonCount; index < kinds.length; index++) {
    if (kinds[index] === simple) indices[nextSimple++] = index
    else if (kinds[index] === simple + AON) indices[nextAon++] = index
  }
  indices.set(sortByKey(indices.subarray(0, aonCount), open, 'falling'))
  return sortByKey(indices, prices, side === 'buy' ? 'falling' : 'rising')
}

function countOf(kinds: Uint8Array, kind: number): number {
  let count = 0
  for (let index = 0; index < kinds.length; index++) count += Number(kinds[index] === kind)
  return count
}
