/** Thousandths of a euro per MWh. Always an integer. */
export type Price = number

/** MWh per day of delivery. Always an integer. */
export type Quantity = number

/** Milliseconds since 1970-01-01 UTC. */
export type Instant = number

/** A calendar date, as days since 1970-01-01. */
export type Day = number

export type Side = 'buy' | 'sell'

export const SECOND = 1000
export const MINUTE = 60 * SECOND
export const HOUR = 60 * MINUTE

/**
 * Stands for a price or quantity that was missing, or is no whole number of units, or is too large
 * for 32 bits. It lies below every product's bounds, so the market refuses it in its usual order.
 */
export const NOT_A_VALUE = -(2 ** 30)

export function opposite(side: Side): Side {
  return side === 'buy' ? 'sell' : 'buy'
}

/** Whether an order on `side` with this limit would trade at `price`. */
export function accepts(side: Side, limit: Price, price: Price): boolean {
  return side === 'buy' ? price <= limit : price >= limit
}

/** Writes `units` of 10^-`places` exactly: `formatScaled(-5, 2)` is `-0.05`. */
export function formatScaled(units: number | bigint, places: number): string {
  const digits = String(units < 0 ? -units : units).padStart(places + 1, '0')
  const point = digits.length - places
  return `${units < 0 ? '-' : ''}${digits.slice(0, point)}.${digits.slice(point)}`
}

/** Two decimals, or three where the third is not zero. */
export function formatPrice(price: Price): string {
  return price % 10 === 0 ? formatScaled(price / 10, 2) : formatScaled(price, 3)
}

/**
 * Reads a plain decimal as a whole number of 10^-`places`. Gives `undefined` if it is no decimal,
 * or cannot be held exactly: nothing is ever rounded.
 */
export function parseScaled(text: string, places: number): number | undefined {
  const [, sign, whole, fraction = ''] = /^([+-]?)(\d*)(?:\.(\d*))?$/.exec(text) ?? []
  if (whole === undefined || whole + fraction === '') return undefined
  if (/[1-9]/.test(fraction.slice(places))) return undefined
  const units = Number(whole + fraction.slice(0, places).padEnd(places, '0'))
  if (!Number.isSafeInteger(units)) return undefined
  return sign === '-' && units !== 0 ? -units : units
}

/** The form in which a command carries a price or quantity. */
export function commandValue(units: number | undefined): number {
  return units !== undefined && Number.isInteger(units) && Math.abs(units) < -NOT_A_VALUE
    ? units | 0
    : NOT_A_VALUE
}
