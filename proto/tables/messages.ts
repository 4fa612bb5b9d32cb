import { InputError } from '../input-error.js'
import { nearestName } from '../nearest-name.js'

const LONGEST_QUOTE = 60

/** Where rows come from: a text file, or one sheet of a workbook. */
export interface Source {
  readonly file: string
  readonly sheet?: string
}

export function nameOf({ file, sheet }: Source): string {
  return sheet === undefined ? file : `${file}, sheet ${quoted(sheet)}`
}

/** What a place in the source is called. */
export function lineName({ sheet }: Pick<Source, 'sheet'>, line: number): string {
  return `${sheet === undefined ? 'line' : 'row'} ${line}`
}

/** A fault at a known place in a file. */
export class LineError extends InputError {
  constructor(
    readonly source: Source,
    readonly line: number,
    readonly fault: string,
    readonly column?: string,
  ) {
    const place = `${nameOf(source)}, ${lineName(source, line)}`
    super(`${place}${column === undefined ? '' : `, column ${column}`}: ${fault}`)
  }
}

/** A user's text for a message: short, and unable to drive a terminal. */
export function quoted(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text
  const escape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`
  return `"${short.replace(/[\p{Cc}\p{Cf}]/gu, escape)}"`
}

/** What to write instead of `typed`: the nearest name, or else all of them. */
export function suggestion(typed: string, names: readonly string[]): string {
  const nearest = nearestName(typed, names)
  return nearest === undefined ? `use one of: ${names.join(', ')}` : `did you mean "${nearest}"?`
}
