import type {
  AuctionResult,
  AuctionRules,
  MibgasBasis,
  OmipBasis,
  PriceBound,
  PriceRange,
} from '../../core/auction/model.js'
import { formatPrice, type Price } from '../../core/units.js'
import type { BookOrder } from './book-file.js'

type Result = AuctionResult<BookOrder>

/** The result in a few words. */
export function headline({ price, quantity }: Result): string {
  return price === undefined ? 'Nothing trades' : `${quantity} traded at ${formatPrice(price)}`
}

/** Why the auction has that price, or none, as plain sentences. */
export function explainPrice(
  orders: readonly BookOrder[],
  result: Result,
  rules: AuctionRules,
): string[] {
  const { price, basis, quantity } = result
  if (price === undefined || basis === undefined) return [whyNothingTrades(orders, result)]
  if (basis.step === 'bounds') return explainBounds(basis, price)
  const { mostVolume } = basis
  const where =
    basis.step === 'volume' ? `only at ${formatPrice(price)}` : `at every price ${span(mostVolume)}`
  return [`The most that can trade is ${quantity}, ${where}.`, ...explainOmipStep(basis, rules)]
}

function whyNothingTrades(orders: readonly BookOrder[], { excluded }: Result): string {
  if (orders.length === 0) return 'The book is empty.'
  const gone = new Set(excluded.map(({ order }) => order))
  const best = { buy: -Infinity, sell: Infinity }
  for (const order of orders) {
    if (gone.has(order)) continue
    best[order.side] = (order.side === 'buy' ? Math.max : Math.min)(best[order.side], order.price)
  }
  const opening = gone.size > 0 ? 'Without the excluded AON orders, the' : 'The'
  if (best.buy === -Infinity) return `${opening} book has no buy order.`
  if (best.sell === Infinity) return `${opening} book has no sell order.`
  return `${opening} best buy, at ${formatPrice(best.buy)}, is below the best sell, at ${formatPrice(best.sell)}.`
}

function explainBounds({ lower, upper }: MibgasBasis<BookOrder>, price: Price): string[] {
  if (lower.price === upper.price && lower.order.side === upper.order.side) {
    return [
      `The curves cross at ${formatPrice(price)}, where only part of the quantity to ${lower.order.side} is needed.`,
      'That marginal price is the price for every order that trades.',
    ]
  }
  const rounded = 2 * price === lower.price + upper.price ? '' : ', rounded up to the tick'
  return [
    `It cannot be below ${explainBound(lower)}.`,
    `It cannot be above ${explainBound(upper)}.`,
    lower.price === upper.price
      ? 'The two bounds meet.'
      : `${formatPrice(price)} is midway between the two${rounded}.`,
  ]
}

function explainBound({ price, order, matched }: PriceBound<BookOrder>): string {
  const extreme = (order.side === 'sell') === matched ? 'highest' : 'lowest'
  const state = matched ? 'that trades' : 'left unfilled'
  return `${formatPrice(price)}, the ${extreme} ${order.side} ${state} (order ${order.id})`
}

function explainOmipStep(
  { step, candidates, imbalance }: OmipBasis,
  { reference = 0 }: AuctionRules,
): string[] {
  const size = Math.abs(imbalance)
  const interval =
    size === 0
      ? `Demand equals supply ${span(candidates)}.`
      : `The least imbalance, ${size}, turns from demand to supply between ${formatPrice(candidates.low)} and ${formatPrice(candidates.high)}.`
  const theReference = `The reference price, ${formatPrice(reference)},`
  switch (step) {
    case 'volume':
      return []
    case 'lowest':
    case 'highest':
      return [`This method takes the ${step} of them.`]
    case 'imbalance':
      return [
        `Only ${formatPrice(candidates.low)} has the least imbalance between demand and supply, ${size}.`,
      ]
    case 'surplus':
      return [
        `The imbalance between demand and supply is least, ${size}, ${span(candidates)}.`,
        imbalance > 0
          ? 'Demand is the greater, so the highest of those prices is taken.'
          : 'Supply is the greater, so the lowest of those prices is taken.',
      ]
    case 'reference':
      return [interval, `${theReference} lies in that interval, so it is taken.`]
    case 'nearest':
      return [interval, `${theReference} lies outside that interval, so the nearer end is taken.`]
    case 'middle':
      return [interval, 'With no reference price, the middle is taken, rounded up to the tick.']
  }
}

function span({ low, high }: PriceRange): string {
  return `from ${formatPrice(low)} to ${formatPrice(high)}`
}
