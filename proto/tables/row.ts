import { parseScaled } from '../../core/units.js'
import type { InputError } from '../input-error.js'
import { sameName } from '../nearest-name.js'
import { LineError, quoted, type Source, suggestion } from './messages.js'
import { withoutCurrency, type NumberStyle } from './number-style.js'

/** What the rows of one file share. */
export interface RowContext {
  readonly source: Source
  readonly positions: ReadonlyMap<string, number>
  readonly numbers: NumberStyle
}

/** Spanish, and what a spreadsheet makes of a tick box. */
const OTHER_WORDS = new Map([
  ['compra', 'buy'],
  ['venta', 'sell'],
  ['sí', 'yes'],
  ['si', 'yes'],
  ['true', 'yes'],
  ['verdadero', 'yes'],
  ['false', 'no'],
  ['falso', 'no'],
])

/** One row of a table. Whatever cannot be read throws an InputError that says where and why. */
export class Row {
  constructor(
    private readonly table: RowContext,
    /** The line of the file on which the row starts, counted from 1. */
    readonly line: number,
    private readonly cells: readonly string[],
    /** Which cells a workbook holds as numbers, whose point is always the decimal point. */
    private readonly exact?: readonly boolean[],
  ) {}

  get source(): Source {
    return this.table.source
  }

  /** The cell, trimmed; empty if the file has no such column. */
  text(column: string): string {
    const position = this.table.positions.get(column)
    return position === undefined ? '' : (this.cells[position] ?? '')
  }

  /** The cell if it is text, whose points and commas are its author's; otherwise empty. */
  typed(column: string): string {
    return this.isExact(column) ? '' : this.text(column)
  }

  /** The cell, which must not be empty. */
  required(column: string): string {
    const text = this.text(column)
    if (text === '') throw this.error(column, 'a value is needed')
    return text
  }

  /** One of `allowed`, written in any letter case. An empty cell gives `fallback`, if there is one. */
  word<Word extends string>(column: string, allowed: readonly Word[], fallback?: Word): Word {
    if (fallback !== undefined && this.text(column) === '') return fallback
    const text = this.required(column)
    // The list's own string, so that a million orders share one "buy".
    const place = allowed.indexOf(text as Word)
    if (place >= 0) return allowed[place]
    const typed = text.toLowerCase()
    const meant = OTHER_WORDS.get(typed) ?? typed
    const word =
      allowed.find((word) => word === meant) ?? allowed.find((word) => sameName(word, typed))
    if (word !== undefined) return word
    throw this.error(column, `${quoted(text)} is not known; ${suggestion(text, allowed)}`)
  }

  /**
   * The cell as a whole number of 10^-`places`, or `undefined` if it is a number that cannot be
   * held exactly so. Throws if it is empty, ambiguous or no number.
   */
  scaled(column: string, places: number): number | undefined {
    const text = this.required(column)
    return this.number(column, places > 0 ? withoutCurrency(text) : text, places)
  }

  /** Like `scaled`, for a column in per cent, whose cells may say so and hold no thousands. */
  percent(column: string, places: number): number | undefined {
    const digits = this.required(column).replace(/ ?%$/, '')
    return /^[+-]?\d+[.,]\d+$/.test(digits)
      ? parseScaled(digits.replace(',', '.'), places)
      : this.number(column, digits, places)
  }

  /** An error, for the caller to throw, that names the file, the line, the column and the cause. */
  error(column: string, cause: string): InputError {
    return new LineError(this.table.source, this.line, cause, column)
  }

  private isExact(column: string): boolean {
    return this.exact?.[this.table.positions.get(column) ?? -1] === true
  }

  private number(column: string, digits: string, places: number): number | undefined {
    if (this.isExact(column) && !digits.endsWith('%')) return parseScaled(digits, places)
    const meanings = this.table.numbers.meanings(digits, places)
    if (meanings.length === 1) return parseScaled(meanings[0], places)
    const text = this.text(column)
    if (/^[+-]?[\d.,]+e[+-]?\d+$/i.test(text)) {
      throw this.error(column, `${quoted(text)} may have lost digits; write it with no exponent`)
    }
    if (meanings.length === 0) throw this.error(column, `${quoted(text)} is not a number`)
    const [one, other] = meanings.map(Number)
    throw this.error(
      column,
      `${quoted(text)} could be ${one} or ${other}, and the file's other numbers do not tell; ` +
        'write it with no thousands separator, or with two or four decimals',
    )
  }
}
