import { firstPassing } from '../bisect.js'
import { accepts, type Price, type Quantity } from '../units.js'
import { lastMatched } from './allocation.js'
import type { AuctionRules, OmipBasis, PriceRange } from './model.js'
import type { RankedBook, RankedSide } from './ranking.js'
import { RunningTotals } from './running-totals.js'
import { ceilToTick, firstTick, middle } from './ticks.js'

/** Demand less supply at a price. It never rises with the price, so ticks can be bisected. */
type Imbalance = (price: Price) => Quantity

type Choice = Pick<OmipBasis, 'step' | 'candidates'> & { readonly price: Price }

/** The equilibrium price of an allocated book (OMIP no. 8). Every tick is a candidate. */
export function omipPrice(
  { buy, sell }: RankedBook<unknown>,
  rules: AuctionRules,
): { price: Price; basis: OmipBasis } {
  const mostVolume = { low: sell.prices[lastMatched(sell)], high: buy.prices[lastMatched(buy)] }
  const demand = curve(buy)
  const supply = curve(sell)
  const imbalance: Imbalance = (price) => demand(price) - supply(price)
  const { price, step, candidates } = choose(mostVolume, imbalance, rules)
  return { price, basis: { step, mostVolume, candidates, imbalance: imbalance(price) } }
}

/** How much of a side would trade at a price. */
function curve({ side, prices, open }: RankedSide<unknown>): (price: Price) => Quantity {
  const totals = new RunningTotals(open.length, (rank) => open[rank])
  return (price) =>
    totals.before(firstPassing(prices.length, (rank) => !accepts(side, prices[rank], price)))
}

function choose(candidates: PriceRange, imbalance: Imbalance, rules: AuctionRules): Choice {
  const { low, high } = candidates
  if (low === high) return { step: 'volume', candidates, price: low }
  if (rules.method === 'lowest') return { step: 'lowest', candidates, price: low }
  if (rules.method === 'highest') return { step: 'highest', candidates, price: high }
  return symmetric(leastImbalance(candidates, imbalance, rules.tick), imbalance, rules)
}

/** The prices at which the imbalance is least, whatever its sign (no. 8 c ii). */
function leastImbalance(range: PriceRange, imbalance: Imbalance, tick: Price): PriceRange {
  const turn = firstTick(range, tick, (price) => imbalance(price) <= 0)
  const least = Math.min(
    Math.abs(imbalance(Math.max(turn - tick, range.low))),
    Math.abs(imbalance(Math.min(turn, range.high))),
  )
  return {
    low: firstTick(range, tick, (price) => imbalance(price) <= least),
    high: firstTick(range, tick, (price) => imbalance(price) < -least) - tick,
  }
}

/** No. 8 c iii to v. */
function symmetric(candidates: PriceRange, imbalance: Imbalance, rules: AuctionRules): Choice {
  const { low, high } = candidates
  if (low === high) return { step: 'imbalance', candidates, price: low }
  if (imbalance(high) > 0) return { step: 'surplus', candidates, price: high }
  if (imbalance(low) < 0) return { step: 'surplus', candidates, price: low }
  if (imbalance(low) === 0) return byReference(candidates, rules)
  const turn = firstTick(candidates, rules.tick, (price) => imbalance(price) < 0)
  return byReference({ low: turn - rules.tick, high: turn }, rules)
}

/** No. 8 c vi and vii. */
function byReference(candidates: PriceRange, { reference, tick }: AuctionRules): Choice {
  if (reference === undefined) {
    return { step: 'middle', candidates, price: middle(candidates, tick) }
  }
  if (reference < candidates.low) return { step: 'nearest', candidates, price: candidates.low }
  if (reference > candidates.high) return { step: 'nearest', candidates, price: candidates.high }
  return { step: 'reference', candidates, price: ceilToTick(reference, tick) }
}
