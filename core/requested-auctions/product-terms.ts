// What an initiator may ask of its own product.
import { type Denial, deny } from '../operations/operation.js'
import { INSTRUMENT_PREFIXES, type Product } from '../products/product.js'
import type { MarketState } from '../state.js'
import { formatPrice } from '../units.js'

/** A book sets memory aside for every tick between its bounds. */
const MOST_TICKS = 1_000_000
/** These keep the value of an order for one day, and its energy, exact integers. */
const GREATEST_PRICE = 9_999_990
const GREATEST_QUANTITY = 100_000
const MOST_DELIVERY_DAYS = 1830

/** A code must not be taken now, nor be one that the market may list by itself later. */
export function checkCode(state: MarketState, code: string, own = 0): Denial | undefined {
  const names = state.settings.families.map(({ name }) => name)
  const prefix = [...names, ...Object.values(INSTRUMENT_PREFIXES)].find(
    (name) => code.startsWith(`${name} `) || code.startsWith(`${name}_`),
  )
  if (prefix !== undefined) {
    return deny('conflict', `Codes that start with ${prefix} are reserved.`, { field: 'code' })
  }
  const isTaken =
    state.listings.has(code) ||
    [...state.requestedAuctions.live.values()].some(
      ({ id, product }) => id !== own && product.code === code,
    ) ||
    [...state.agents.values()].some(({ positions }) => positions.has(code))
  return isTaken ? deny('conflict', `The code ${code} is in use.`, { field: 'code' }) : undefined
}

export function checkProductTerms(product: Product): Denial | undefined {
  const { firstDelivery, lastDelivery, lot, maxQuantity } = product
  if (lastDelivery < firstDelivery || lastDelivery - firstDelivery >= MOST_DELIVERY_DAYS) {
    const message = `Delivery must last from 1 to ${MOST_DELIVERY_DAYS} days.`
    return deny('bad_request', message, { field: 'lastDelivery' })
  }
  if (lot < 1) return deny('bad_quantity', 'The lot must be 1 or more.', { field: 'lot' })
  if (maxQuantity < lot || maxQuantity > GREATEST_QUANTITY) {
    const message = `The largest order must be from one lot to ${GREATEST_QUANTITY} MWh/day.`
    return deny('bad_quantity', message, { field: 'maxQuantity' })
  }
  return checkPrices(product)
}

function checkPrices(product: Product): Denial | undefined {
  const { tick, minPrice, maxPrice } = product
  if (tick < 1) return deny('bad_price', 'The tick must be above zero.', { field: 'tick' })
  for (const field of ['minPrice', 'maxPrice'] as const) {
    if (product[field] % tick === 0 && Math.abs(product[field]) <= GREATEST_PRICE) continue
    const range = `within ${formatPrice(GREATEST_PRICE)} of zero`
    return deny('bad_price', `Each bound must be a multiple of the tick, ${range}.`, { field })
  }
  if (maxPrice >= minPrice && maxPrice - minPrice <= MOST_TICKS * tick) return undefined
  const message = `The highest price must be from 0 to ${MOST_TICKS} ticks above the lowest.`
  return deny('bad_price', message, { field: 'maxPrice' })
}
