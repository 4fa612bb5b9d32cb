import { fillInRankOrder, listFills, pairFills, shareMarginalPrice } from './allocation.js'
import { crossCurves } from './crossing.js'
import { mibgasPrice } from './mibgas-price.js'
import type { AuctionOrder, AuctionResult, AuctionRules } from './model.js'
import { omipPrice } from './omip-price.js'
import { rankBook } from './ranking.js'

export { AUCTION_METHODS } from './model.js'
export type { AuctionMethod, AuctionOrder, AuctionResult, AuctionRules } from './model.js'

/** Up to this size, of either sign, the difference of two prices is exact. */
export const GREATEST_AUCTION_PRICE = 10 ** 15

/**
 * Clears a book at one price, in O(n log n). `orders` are in time order, and are left untouched.
 *
 * The caller sees to it that prices are on the tick, that quantities are whole lots and add up to
 * a safe integer, and that only the MIBGAS method is given AONs; otherwise it throws a RangeError.
 */
export function clearAuction<T extends AuctionOrder>(
  orders: readonly T[],
  rules: AuctionRules,
): AuctionResult<T> {
  assertClearable(orders, rules)
  const book = rankBook(orders)
  const { volume, excluded } = crossCurves(book)
  if (volume === 0) {
    return { price: undefined, quantity: 0, fills: [], matches: [], excluded, basis: undefined }
  }
  const mibgas = rules.method === 'mibgas'
  for (const side of [book.buy, book.sell]) {
    fillInRankOrder(side, volume)
    if (mibgas) shareMarginalPrice(side, rules.lot)
  }
  const { price, basis } = mibgas ? mibgasPrice(book, rules.tick) : omipPrice(book, rules)
  // Made one at a time, they die young: listed, they took a third of a large auction's time.
  const fills = { [Symbol.iterator]: () => listFills(book) }
  const matches = { [Symbol.iterator]: () => pairFills(book) }
  return { price, quantity: volume, fills, matches, excluded, basis }
}

function assertClearable(
  orders: readonly AuctionOrder[],
  { method, lot, tick }: AuctionRules,
): void {
  let total = 0
  for (const { price, open, orderType } of orders) {
    if (price % tick !== 0 || Math.abs(price) > GREATEST_AUCTION_PRICE) {
      throw new RangeError(`An auction with a tick of ${tick} cannot take the price ${price}`)
    }
    if (open % lot !== 0 || open < 0) {
      throw new RangeError(`An auction with a lot of ${lot} cannot take the quantity ${open}`)
    }
    if (orderType === 'aon' && method !== 'mibgas') {
      throw new RangeError(`The ${method} method takes no AON`)
    }
    total += open
  }
  if (!Number.isSafeInteger(total)) throw new RangeError('The book is too large to add up exactly')
}
