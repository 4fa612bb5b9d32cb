import type { Price } from '../units.js'

/** The nearest integer to a fraction with a positive denominator. A half goes up. */
export function roundHalfUp(numerator: bigint, denominator: bigint): number {
  const [top, bottom] = [2n * numerator + denominator, 2n * denominator]
  return Number(top / bottom - (top % bottom < 0n ? 1n : 0n))
}

/** A sum of prices times weights, and the sum of the weights. It can pass 2^53. */
export interface Weighted {
  value: bigint
  weight: bigint
}

/** The mean price, to the cent; nothing if there is no weight. */
export function meanPrice({ value, weight }: Weighted): Price | undefined {
  return weight === 0n ? undefined : 10 * roundHalfUp(value, 10n * weight)
}
