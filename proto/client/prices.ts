import { formatPrice, parseScaled } from '../../core/units.js'
import { CierzoError } from './error.js'
import type { Price } from './types.js'

/** A price as a whole number, for exact arithmetic: `'30.10'` is 30100. Nothing is rounded. */
export function toThousandths(price: Price): number {
  const units = typeof price === 'string' ? parseScaled(price, 3) : undefined
  if (units !== undefined) return units
  throw new CierzoError(
    'bad_price',
    `A price is a string with at most three decimals, such as "30.10", not ${JSON.stringify(price)}`,
  )
}

/** The reverse of `toThousandths`. */
export function fromThousandths(thousandths: number): Price {
  if (Number.isSafeInteger(thousandths)) return formatPrice(thousandths)
  throw new CierzoError('bad_price', `${thousandths} is no whole number of thousandths`)
}
