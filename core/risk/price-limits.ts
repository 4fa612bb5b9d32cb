import { type Refusal, refuse } from '../refusals.js'
import type { Listing } from '../sessions/listing.js'
import { formatPrice, type Price } from '../units.js'

/** The CCP's range for one product and session (Futures §5.3). Both ends are allowed. */
export interface PriceLimit {
  readonly min: Price
  readonly max: Price
}

export function isWithin(limit: PriceLimit | undefined, price: Price): boolean {
  return limit === undefined || (price >= limit.min && price <= limit.max)
}

export function describeRange({ min, max }: PriceLimit): string {
  return `${formatPrice(min)} to ${formatPrice(max)}`
}

export function checkPriceLimit(
  { priceLimit, product }: Readonly<Listing>,
  price: Price,
): Refusal | undefined {
  if (priceLimit === undefined || isWithin(priceLimit, price)) return undefined
  const range = describeRange(priceLimit)
  return refuse('price_limit', `Today's price limits for ${product.code} are ${range}.`)
}
