import type { Product } from '../products/product.js'
import { formatScaled, type Price, type Quantity } from '../units.js'

/** An amount of money. Always an integer. */
export type Cents = number

/** Thousandths of a euro before tax: a price times an energy. Always an integer. */
export type Mills = number

/** 100%, in the unit of a tax rate. */
const WHOLE = 10_000
const PER_CENT = 10 * WHOLE

/** Only Spot is paid for through the market; the CCP answers for Futures (Futures §5.4). */
export function usesOperatingLimit({ segment }: Product): boolean {
  return segment === 'spot'
}

export function deliveryDays({ firstDelivery, lastDelivery }: Product): number {
  return lastDelivery - firstDelivery + 1
}

/** What a buy is worth: tax included, and rounded up to the cent (Spot §3.2). */
export function buyValue(
  product: Product,
  price: Price,
  quantity: Quantity,
  taxRate: number,
): Cents {
  return taxedUp(Math.abs(price), taxRate, quantity * deliveryDays(product))
}

/** `times` the amount, with tax, rounded up. */
export function taxedUp(amount: Mills, taxRate: number, times = 1): Cents {
  const scaled = amount * times * (WHOLE + taxRate)
  // Below 2^53 the product is exact, and the quotient cannot be rounded across a whole number.
  if (scaled <= Number.MAX_SAFE_INTEGER) return Math.ceil(scaled / PER_CENT)
  const exact = BigInt(amount) * BigInt(times) * BigInt(WHOLE + taxRate)
  return Number((exact + BigInt(PER_CENT - 1)) / BigInt(PER_CENT))
}

/** The amount with tax, rounded down, as a collection right is (Spot §6.4.3.1). */
export function taxedDown(amount: Mills, taxRate: number): Cents {
  const scaled = amount * (WHOLE + taxRate)
  if (scaled <= Number.MAX_SAFE_INTEGER) return Math.floor(scaled / PER_CENT)
  return Number((BigInt(amount) * BigInt(WHOLE + taxRate)) / BigInt(PER_CENT))
}

export function formatEuros(amount: Cents): string {
  return `${formatScaled(BigInt(amount), 2)} EUR`
}
