import type { Quantity } from '../units.js'
import type { Exclusion } from './model.js'
import type { RankedBook } from './ranking.js'
import { RunningTotals } from './running-totals.js'

export interface Crossing<T> {
  readonly volume: Quantity
  readonly excluded: Exclusion<T>[]
}

/**
 * Both sides in one list by rising price: at each price the sells in rank order, then the buys in
 * reverse. Cut anywhere, it has supply below the cut and demand above. The two are equal where the
 * quantity below, of both sides, equals all that is bid; so one search finds the crossing.
 */
interface Ladder {
  /** Each rung's rank on its own side. */
  readonly ranks: Uint32Array
  readonly isSell: Uint8Array
  readonly bothSides: RunningTotals
  readonly supply: RunningTotals
}

/**
 * Finds the most that can trade at one price. An AON that this volume would take only part of is
 * excluded, which empties it in `book`, and the search starts again (Rules §4.4.1.4). Each
 * exclusion costs O(log n).
 */
export function crossCurves<T>(book: RankedBook<T>): Crossing<T> {
  const { ranks, isSell, bothSides, supply } = buildLadder(book)
  const excluded: Exclusion<T>[] = []
  let bid = book.buy.open.reduce((sum, open) => sum + open, 0)
  for (;;) {
    const rung = bothSides.firstPast(bid)
    if (rung === ranks.length) return { volume: 0, excluded }

    const { orderAt, open, aon } = isSell[rung] ? book.sell : book.buy
    const rank = ranks[rung]
    const belowCut = bid - bothSides.before(rung)
    const wouldFill = isSell[rung] ? belowCut : open[rank] - belowCut
    const volume = supply.before(rung) + (isSell[rung] ? belowCut : 0)
    if (!aon[rank] || belowCut === 0) return { volume, excluded }

    excluded.push({ order: orderAt(rank), volume, wouldFill })
    bothSides.subtract(rung, open[rank])
    if (isSell[rung]) supply.subtract(rung, open[rank])
    else bid -= open[rank]
    open[rank] = 0
  }
}

function buildLadder({ buy, sell }: RankedBook<unknown>): Ladder {
  const length = buy.open.length + sell.open.length
  const ranks = new Uint32Array(length)
  const isSell = new Uint8Array(length)
  let nextSell = 0
  let nextBuy = buy.open.length - 1
  for (let rung = 0; rung < length; rung++) {
    const sellIsNext =
      nextSell < sell.open.length && (nextBuy < 0 || sell.prices[nextSell] <= buy.prices[nextBuy])
    isSell[rung] = sellIsNext ? 1 : 0
    ranks[rung] = sellIsNext ? nextSell++ : nextBuy--
  }
  return {
    ranks,
    isSell,
    bothSides: new RunningTotals(length, (rung) => (isSell[rung] ? sell : buy).open[ranks[rung]]),
    supply: new RunningTotals(length, (rung) => (isSell[rung] ? sell.open[ranks[rung]] : 0)),
  }
}
