// The kinds of value that a setting can have. Every scalar arrives as the text that was written,
// so a price never passes through a binary fraction and an agent named 007 keeps its zeros.
import { z } from 'zod'
import { MAX_GUARANTEED } from '../../core/risk/guarantees.js'
import { formatPrice, formatScaled, parseScaled } from '../../core/units.js'
import { InputError } from '../../proto/input-error.js'
import { parseWrittenDay } from '../../proto/madrid-time.js'
import { nearestName, sameName } from '../../proto/nearest-name.js'
import { NumberStyle, withoutCurrency } from '../../proto/tables/number-style.js'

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

/**
 * A single value. `read` gives `undefined` for text that is not `what` is expected, or throws an
 * InputError if it has more to say.
 */
export function scalar<T>(what: string, read: (text: string) => T | undefined): z.ZodType<T> {
  return z.unknown().transform((input, context) => {
    try {
      const value = typeof input === 'string' ? read(unquoted(input.trim())) : undefined
      return value ?? refuse(context, [], expected(what, input))
    } catch (error) {
      if (error instanceof InputError) return refuse(context, [], error.message)
      throw error
    }
  })
}

/** A word processor curls quotation marks, and YAML would take those as part of the value. */
function unquoted(written: string): string {
  if (!/^[“”‘’„].*[“”‘’]$/.test(written)) return written
  throw new InputError(`${describe(written)} is in curly quotes; use straight ones, or none`)
}

export function text(what: string, pattern: RegExp): z.ZodType<string> {
  return scalar(what, (written) => (pattern.test(written) ? written : undefined))
}

export function oneOf<T extends string>(words: readonly T[]): z.ZodType<T> {
  const what = `one of ${words.join(', ')}`
  return scalar(what, (written) => {
    const word = words.find((word) => sameName(word, written))
    const nearest = word ? undefined : nearestName(written, words)
    if (nearest) throw new InputError(`${expected(what, written)}; did you mean ${nearest}?`)
    return word
  })
}

/** A number with a decimal point or comma, as a whole number of 10^-`places`. */
export function decimal(
  what: string,
  places: number,
  least: number,
  most: number,
): z.ZodType<number> {
  return scalar(what, (written) => {
    const meanings = new NumberStyle().meanings(places ? withoutCurrency(written) : written)
    const values = meanings.map((meaning) => parseScaled(meaning, places) ?? NaN)
    const fitting = values.filter((value) => value >= least && value <= most)
    if (meanings.length < 2 || fitting.length === 0) return fitting.at(0)
    const [small, large] = meanings.toSorted((a, b) => Number(a) - Number(b))
    // Where thousands would be out of range, as in a fee of 1.125 a MWh, there is no doubt.
    if (Number(large) * 10 ** places > most && places >= 3) return fitting[0]
    const plain = small.endsWith('0') ? Number(small) : `${small}0`
    const choice = places >= 3 || small.endsWith('0') ? `${plain} or ${large}` : large
    throw new InputError(
      `${describe(written)} could be ${Number(small)} or ${large}; write ${choice}`,
    )
  })
}

export function integer(least: number, most: number): z.ZodType<number> {
  return decimal(`a whole number from ${least} to ${most}`, 0, least, most)
}

export const price = decimal(
  `a price from 0.001 to ${formatPrice(MAX_PRICE)} with at most three decimals`,
  3,
  1,
  MAX_PRICE,
)

/** As cents. */
export const euros = decimal(
  `an amount in euros from 0 to ${formatScaled(MAX_GUARANTEED, 2)} with at most two decimals`,
  2,
  0,
  MAX_GUARANTEED,
)

export const flag = scalar('true or false', (written) => {
  if (/^(true|yes|on|s[ií]|verdadero)$/i.test(written)) return true
  return /^(false|no|off|falso)$/i.test(written) ? false : undefined
})

export const date = scalar('a date like 2027-01-12', parseWrittenDay)

export const minuteOfDay = scalar('a time from 00:00 to 23:59', (written) => {
  const match = /^([01]?\d|2[0-3]):([0-5]\d)(:00)?$/.exec(written)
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

/** Settings, named in any letter case. It may be left out, and a name that is not in `shape` is a mistake. */
export function section<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodType<z.output<z.ZodObject<Shape>>> {
  const names = Object.keys(shape)
  const checkNames = (input: unknown, context: z.RefinementCtx): unknown => {
    if (isBlank(input)) return {}
    if (typeof input !== 'object' || Array.isArray(input)) return input
    const settings: Record<string, unknown> = {}
    for (const [written, value] of Object.entries(input ?? {})) {
      const name = names.find((name) => sameName(name, written))
      if (name === undefined)
        refuse(context, [written], `no such setting; ${advice(written, names)}`)
      else if (name in settings) refuse(context, [written], 'this setting is given twice')
      else settings[name] = value
    }
    return settings
  }
  const error = ({ input }: { input?: unknown }): string =>
    expected(`a section with settings such as ${names[0]}`, input)
  return z.preprocess(checkNames, z.object(shape, { error })).prefault({})
}

function advice(misspelt: string, names: readonly string[]): string {
  if (/^\d+$/.test(misspelt)) return 'between braces, a number with a comma in it needs quotes'
  const nearest = nearestName(misspelt, names)
  return nearest ? `did you mean ${nearest}?` : `the settings here are ${names.join(', ')}`
}

/** Reports a mistake in the setting at `path`, which starts from the value being checked. */
export function refuse(context: z.RefinementCtx, path: PropertyKey[], message: string): never {
  context.addIssue({ code: 'custom', path, message })
  return z.NEVER
}
