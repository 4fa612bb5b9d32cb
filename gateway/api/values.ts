// How values are written in the API. Each decodes to the core's integers, and encodes from them.
import { z } from 'zod'
import { formatDay, parseDay } from '../../core/calendar/days.js'
import { SEGMENTS } from '../../core/products/families.js'
import { formatMinute } from '../../core/sessions/timetable.js'
import { formatPrice, formatScaled, type Instant, parseScaled } from '../../core/units.js'
import { formatMadridTime, parseMadridTime } from '../../proto/madrid-time.js'

/** A number that travels as text. `format` names it in the OpenAPI document. */
export function written(
  format: string,
  wanted: string,
  parse: (text: string) => number | undefined,
  encode: (value: number) => string,
): z.ZodCodec<z.ZodString, z.ZodNumber> {
  const message = `Write ${wanted}.`
  return z.codec(z.string(message).meta({ format }), z.number(), {
    encode,
    decode(text, { issues }) {
      const value = parse(text)
      if (value === undefined) issues.push({ code: 'custom', message, input: text })
      return value ?? z.NEVER
    },
  })
}

function within(limit: number, value: number | undefined): number | undefined {
  return value !== undefined && Math.abs(value) <= limit ? value : undefined
}

function orNothing(parse: (text: string) => number | undefined): typeof parse {
  return (text) => {
    try {
      return parse(text)
    } catch {
      return undefined
    }
  }
}

/** €/MWh, as thousandths of a euro. */
export const price = written(
  'price',
  'a price as text with at most three decimals, like "30.25"',
  (text) => within(99_999_999, parseScaled(text, 3)),
  formatPrice,
)

/** Euros, as cents. */
export const amount = written(
  'amount',
  'an amount in euros as text with at most two decimals, like "1500.00"',
  (text) => within(1e13, parseScaled(text, 2)),
  (cents) => formatScaled(cents, 2),
)

/** Euros that the core has already written, since they may be too many to count in cents. */
export const writtenAmount = z.string().meta({ format: 'amount' })

/** Per cent, as hundredths of one. */
export const percent = written(
  'percent',
  'a percentage as text with at most two decimals, like "21.00"',
  (text) => within(10_000, parseScaled(text, 2)),
  (hundredths) => formatScaled(hundredths, 2),
)

export const day = written('date', 'a date like 2027-01-12', orNothing(parseDay), formatDay)

/** Madrid time, unless it carries an offset. */
export const time = written(
  'market-time',
  'a time like 2027-01-12 10:00',
  orNothing(parseMadridTime),
  formatMadridTime,
)

/** Madrid time, as minutes from midnight. */
export const minuteOfDay = written(
  'time-of-day',
  'a time of day from 00:00 to 23:59',
  (text) => {
    const match = /^([01]?\d|2[0-3]):([0-5]\d)$/.exec(text)
    return match ? Number(match[1]) * 60 + Number(match[2]) : undefined
  },
  formatMinute,
)

export const side = z.enum(['buy', 'sell'])

export const phase = z.enum(['UPC', 'AUC', 'MAT', 'CON', 'INT', 'FIN'])

export const productSegment = z.enum([...SEGMENTS, 'auctions'])

export const quantity = z.int().min(0).max(1e9).describe('MWh/day')

export const name = z
  .string()
  .regex(/^(?!\s)\P{Cc}{1,64}(?<!\s)$/u, 'Write a name of 1 to 64 printable characters.')

export const text = z.string().min(1).max(2000)

/** A request that awaits the operator, with its time under the name that the API gives it. */
export function withRequestedAt<Request extends { readonly at: Instant }>(
  request: Request,
): Request & { requestedAt: Instant } {
  return { ...request, requestedAt: request.at }
}
