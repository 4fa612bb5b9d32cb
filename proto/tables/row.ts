import { parseScaled } from '../../core/units.js'
import { InputError } from '../input-error.js'
import { quoted, suggestion } from './messages.js'
import { withoutCurrency, type NumberStyle } from './number-style.js'

/** What the rows of one file share. */
export interface Table {
  readonly file: string
  readonly positions: ReadonlyMap<string, number>
  readonly numbers: NumberStyle
}

const SPANISH_WORDS = new Map([
  ['compra', 'buy'],
  ['venta', 'sell'],
  ['sí', 'yes'],
  ['si', 'yes'],
])

/** One row of a table. Whatever cannot be read throws an InputError that says where and why. */
export class Row {
  constructor(
    private readonly table: Table,
    /** The line of the file on which the row starts, counted from 1. */
    readonly line: number,
    private readonly cells: readonly string[],
  ) {}

  /** The cell, trimmed; empty if the file has no such column. */
  text(column: string): string {
    const position = this.table.positions.get(column)
    return position === undefined ? '' : (this.cells[position] ?? '')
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
    if (allowed.includes(text as Word)) return text as Word
    const typed = text.normalize().toLowerCase()
    const word = allowed.find(
      (word) => word.toLowerCase() === typed || word === SPANISH_WORDS.get(typed),
    )
    if (word !== undefined) return word
    throw this.error(column, `${quoted(text)} is not known; ${suggestion(text, allowed)}`)
  }

  /**
   * The cell as a whole number of 10^-`places`, or `undefined` if it is a number that cannot be
   * held exactly so. Throws if it is empty, ambiguous or no number.
   */
  scaled(column: string, places: number): number | undefined {
    const text = this.required(column)
    const meanings = this.table.numbers.meanings(places > 0 ? withoutCurrency(text) : text)
    if (meanings.length === 1) return parseScaled(meanings[0], places)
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

  /** An error, for the caller to throw, that names the file, the line, the column and the cause. */
  error(column: string, cause: string): InputError {
    return new InputError(`${this.table.file}, line ${this.line}, column ${column}: ${cause}`)
  }
}
