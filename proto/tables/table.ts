import { characterFault, isPlain, tidy } from './characters.js'
import type { Header, TableColumns } from './header.js'
import { LineError, quoted, type Source } from './messages.js'
import { NumberStyle } from './number-style.js'
import { Row, type RowContext } from './row.js'

const DIGITS = /^\d+$/
const WHOLE_NUMBER = /^[+-]?\d+$/
const NEEDS_QUOTES = 'a number with a comma in it needs quotes'

/** A table whose header has been found. It makes rows of cells, from text and workbooks alike. */
export class Table implements RowContext {
  readonly positions: ReadonlyMap<string, number>
  readonly numbers: NumberStyle

  constructor(
    readonly source: Source,
    readonly header: Header,
    private readonly columns: TableColumns,
  ) {
    this.positions = header.positions
    this.numbers = new NumberStyle(header.separator)
  }

  /** Adds these cells to `rows`, unless all are empty. */
  add(rows: Row[], line: number, cells: readonly string[], exact?: readonly boolean[]): void {
    const { titles, separator } = this.header
    if (cells.every((cell) => cell === '')) return
    const stray = cells.findIndex((cell, position) => cell !== '' && !titles[position])
    if (stray >= 0) {
      const hint = separator === ',' ? `; ${NEEDS_QUOTES}` : ''
      throw this.error(line, stray, `${quoted(cells[stray])} is under no title${hint}`)
    }
    if (cells.length > titles.length && separator === ',') this.checkForSplitNumber(line, cells)
    if (rows.push(new Row(this, line, cells, exact)) > 1) return
    this.numbers.expect(() =>
      (this.columns.numbers ?? []).flatMap((column) => rows.map((row) => row.typed(column))),
    )
  }

  /** Tidies cells that are not plain ASCII, and refuses those whose letters are in doubt. */
  tidied(line: number, cells: readonly string[], guessed: boolean): string[] {
    return cells.map((cell, position) => {
      if (isPlain(cell)) return cell
      const fault = this.isRead(position) && characterFault(cell, guessed)
      if (fault) throw this.error(line, position, fault)
      return tidy(cell).trim()
    })
  }

  /** False for a column of remarks, and for one with no title. */
  isRead(position: number): boolean {
    return this.header.names[position] !== undefined
  }

  /** A column with no name goes by its number or, in a workbook, its letters. */
  error(line: number, position: number, fault: string): LineError {
    const unnamed = this.source.sheet === undefined ? String(position + 1) : lettersOf(position)
    return new LineError(this.source, line, fault, this.header.names[position] ?? unnamed)
  }

  /** An unquoted `31,50` spills into the next column, and shows only as a cell too many. */
  private checkForSplitNumber(line: number, cells: readonly string[]): void {
    for (const column of this.columns.numbers ?? []) {
      const position = this.positions.get(column)
      if (position === undefined) continue
      const [whole, next] = cells.slice(position)
      const nextIsNeeded = this.columns.required.includes(this.header.names[position + 1] ?? '')
      if (nextIsNeeded || !WHOLE_NUMBER.test(whole) || !DIGITS.test(next)) continue
      const doubt = `the line has more cells than the header, so ${whole},${next} may be one number`
      throw this.error(line, position, `${doubt}; ${NEEDS_QUOTES}`)
    }
  }
}

function lettersOf(position: number): string {
  const last = String.fromCharCode(65 + (position % 26))
  return position < 26 ? last : lettersOf(Math.floor(position / 26) - 1) + last
}
