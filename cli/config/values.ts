// The kinds of value that a setting can have. Every scalar arrives as the text that was written,
// so a price never passes through a binary fraction and an agent named 007 keeps its zeros.
import { closest, distance } from 'fastest-levenshtein'
import { z } from 'zod'
import { FIRST_YEAR, LAST_YEAR, parseDay } from '../../core/calendar/days.js'
import { MAX_GUARANTEED } from '../../core/risk/guarantees.js'
import { formatPrice, formatScaled, parseScaled } from '../../core/units.js'

/** With the greatest quantity and a year's delivery, a trade's value is still an exact integer. */
const MAX_PRICE = 99_999_990

function describe(input: unknown): string {
  if (input === '' || input === null) return 'nothing'
  if (typeof input === 'string') return JSON.stringify(input.slice(0, 80))
  return Array.isArray(input) ? 'a list' : 'a section'
}

function expected(what: string, input: unknown): string {
  return input === undefined ? `missing: give ${what}` : `expected ${what}, not ${describe(input)}`
}

/** A single value. `read` gives `undefined` for text that is not `what` is expected. */
export function scalar<T>(what: string, read: (text: string) => T | undefined): z.ZodType<T> {
  return z.unknown().transform((input, context) => {
    const value = typeof input === 'string' ? read(input) : undefined
    if (value !== undefined) return value
    context.addIssue(expected(what, input))
    return z.NEVER
  })
}

export function text(what: string, pattern: RegExp): z.ZodType<string> {
  return scalar(what, (written) => (pattern.test(written) ? written : undefined))
}

export function oneOf<T extends string>(words: readonly T[]): z.ZodType<T> {
  return scalar(`one of ${words.join(', ')}`, (written) => words.find((word) => word === written))
}

function within(value: number | undefined, least: number, most: number): number | undefined {
  return value !== undefined && value >= least && value <= most ? value : undefined
}

export function integer(least: number, most: number): z.ZodType<number> {
  // No decimal point at all: a Spanish 20.000 must not be read as 20.
  return scalar(`a whole number from ${least} to ${most}`, (written) =>
    /^\d+$/.test(written) ? within(Number(written), least, most) : undefined,
  )
}

export const price = scalar(
  `a price from 0.001 to ${formatPrice(MAX_PRICE)} with at most three decimals`,
  (written) => within(parseScaled(written, 3), 1, MAX_PRICE),
)

/** As cents. With three decimals it is refused: a Spanish 20.000 must not be read as 20. */
export const euros = scalar(
  `an amount in euros from 0 to ${formatScaled(MAX_GUARANTEED, 2)} with at most two decimals`,
  (written) =>
    /^\d+(\.\d\d?)?$/.test(written)
      ? within(parseScaled(written, 2), 0, MAX_GUARANTEED)
      : undefined,
)

export const flag = scalar('true or false', (written) =>
  /^(true|false)$/i.test(written) ? written.toLowerCase() === 'true' : undefined,
)

export const date = scalar(`a date like 2027-01-12, from ${FIRST_YEAR} to ${LAST_YEAR}`, parseDay)

export const minuteOfDay = scalar('a time from 00:00 to 23:59', (written) => {
  const match = /^([01]?\d|2[0-3]):([0-5]\d)$/.exec(written)
  return match ? Number(match[1]) * 60 + Number(match[2]) : undefined
})

/** Left out, or a heading with nothing under it. */
function isBlank(input: unknown): boolean {
  return input === undefined || input === null || input === ''
}

/** A list, empty if left out. With `nameOf`, no two items may have the same name. */
export function list<T>(item: z.ZodType<T>, nameOf?: (item: T) => string): z.ZodType<T[]> {
  const items = z.array(item, { error: ({ input }) => expected('a list', input) })
  const distinct = items.transform((values, context) => {
    const seen = new Set<string>()
    for (const [index, name] of (nameOf ? values.map(nameOf) : []).entries()) {
      if (seen.has(name)) refuse(context, [index], `${describe(name)} is given twice`)
      seen.add(name)
    }
    return values
  })
  return z.preprocess((input) => (isBlank(input) ? [] : input), distinct).prefault([])
}

/** Named settings. It may be left out, and a name that is not in `shape` is a mistake. */
export function section<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodType<z.output<z.ZodObject<Shape>>> {
  const names = Object.keys(shape)
  const checkNames = (input: unknown, context: z.RefinementCtx): unknown => {
    if (isBlank(input)) return {}
    const written =
      typeof input === 'object' && !Array.isArray(input) ? Object.keys(input ?? {}) : []
    for (const name of written) {
      if (!names.includes(name)) refuse(context, [name], `no such setting; ${advice(name, names)}`)
    }
    return input
  }
  const error = ({ input }: { input?: unknown }): string =>
    expected(`a section with settings such as ${names[0]}`, input)
  return z.preprocess(checkNames, z.object(shape, { error })).prefault({})
}

function advice(misspelt: string, names: readonly string[]): string {
  const nearest = closest(misspelt, names)
  return distance(misspelt.toLowerCase(), nearest.toLowerCase()) <= Math.ceil(nearest.length / 2)
    ? `did you mean ${nearest}?`
    : `the settings here are ${names.join(', ')}`
}

/** Reports a mistake in the setting at `path`, which starts from the value being checked. */
export function refuse(context: z.RefinementCtx, path: PropertyKey[], message: string): never {
  context.addIssue({ code: 'custom', path, message })
  return z.NEVER
}
