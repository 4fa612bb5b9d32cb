import { formatDay } from '../../../core/calendar/days.js'
import { formatScaled } from '../../../core/units.js'
import { parseMadridTime, parseWrittenDay } from '../../../proto/madrid-time.js'
import { InputError } from '../../../proto/input-error.js'
import { sameName } from '../../../proto/nearest-name.js'
import { asCode } from '../../../proto/tables/characters.js'
import { quoted, suggestion } from '../../../proto/tables/messages.js'
import type { Row } from '../../../proto/tables/row.js'
import { fromText, type JsonSchema, plainSchema } from '../input.js'
import { CODE_FIELDS } from '../member-values.js'

/** The decimal places of each kind of number that travels as text. */
const PLACES: Readonly<Record<string, number | undefined>> = {
  price: 3,
  amount: 2,
  percent: 2,
  rate: 3,
}
const IN_PER_CENT = ['percent', 'rate']
const YES = ['yes', 'true', 'verdadero', '1']
const NO = ['no', 'false', 'falso', '0']

export function placesOf({ type, format = '' }: JsonSchema): number | undefined {
  return type === 'integer' ? 0 : PLACES[format]
}

/** A cell as a JSON request would have it. @throws InputError if it cannot be read. */
export function readCell(row: Row, column: string, schema: JsonSchema): unknown {
  const text = row.required(column)
  const places = placesOf(schema)
  if (places !== undefined) return readNumber(row, column, places, schema.format)
  if (schema.type === 'boolean') return YES.includes(row.word(column, [...YES, ...NO]))
  if (schema.type === 'array') return readList(text, plainSchema(schema.items as JsonSchema))
  if (schema.enum) return row.word(column, schema.enum.map(String))
  if (schema.format === 'date') return formatDay(parseWrittenDay(text))
  // Its own refusal says more than the schema's, as for an hour that summer time repeats.
  if (schema.format === 'market-time') parseMadridTime(text)
  return CODE_FIELDS.includes(column) ? asCode(text) : text
}

function readNumber(row: Row, column: string, places: number, format = ''): number | string {
  const units = IN_PER_CENT.includes(format)
    ? row.percent(column, places)
    : row.scaled(column, places)
  if (units !== undefined) return places === 0 ? units : formatScaled(units, places)
  const fault = places === 0 ? 'is not a whole number' : `has more than ${places} decimals`
  throw new InputError(`${quoted(row.text(column))} ${fault}, or is too large`)
}

function wordOf(typed: string, words: readonly string[]): string {
  const word = words.find((word) => sameName(word, typed))
  if (word !== undefined) return word
  throw new InputError(`${quoted(typed)} is not known; ${suggestion(typed, words)}`)
}

function readList(text: string, item: JsonSchema): unknown[] {
  const words = item.enum?.map(String)
  return text
    .split(words ? /[\s,;|]/ : /[,;|]/)
    .map((part) => part.trim())
    .filter(Boolean)
    .map((part) => (words ? wordOf(part, words) : part))
    .map((part) => fromText(part, item))
}
