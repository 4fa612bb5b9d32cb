import { Decimal as DecimalJs } from 'decimal.js'

/** Wide enough that no sum or product of amounts is ever rounded unasked. */
export const Decimal = DecimalJs.clone({ precision: 60, rounding: DecimalJs.ROUND_HALF_UP })
export type Decimal = DecimalJs

/** Euros as exact decimal text, such as `-1234.50`. The state and the journal hold this form. */
export type Money = string

export const NO_MONEY: Money = '0.00'

/** Rounds half up to the cent. Halves go away from zero, so a reversal undoes its original. */
export function toMoney(euros: DecimalJs.Value): Money {
  const rounded = new Decimal(euros).toDecimalPlaces(2)
  return rounded.isZero() ? NO_MONEY : rounded.toFixed(2)
}

export function sum(amounts: Iterable<DecimalJs.Value>): Decimal {
  let total = new Decimal(0)
  for (const amount of amounts) total = total.plus(amount)
  return total
}

export function negated(amount: Money): Money {
  return toMoney(new Decimal(amount).neg())
}

export function fromCents(cents: number): Money {
  return toMoney(new Decimal(cents).div(100))
}

export function toCents(amount: Money): number {
  return new Decimal(amount).times(100).toNumber()
}

/**
 * Shares an amount in proportion to the weights, which are not negative and not all zero. Spare
 * cents go to the largest remainders, and then to the earlier weight, so the shares add up exactly.
 */
export function shareOut(amount: Money, weights: readonly DecimalJs.Value[]): Money[] {
  const total = sum(weights)
  const cents = new Decimal(amount).abs().times(100)
  const parts = weights.map((weight) => {
    const scaled = cents.times(weight)
    return { share: scaled.divToInt(total), remainder: scaled.mod(total) }
  })
  const spare = cents.minus(sum(parts.map(({ share }) => share))).toNumber()
  const byClaim = parts.toSorted((first, second) => second.remainder.cmp(first.remainder))
  for (const part of byClaim.slice(0, spare)) part.share = part.share.plus(1)
  return parts.map(({ share }) => toMoney(share.div(amount.startsWith('-') ? -100 : 100)))
}
