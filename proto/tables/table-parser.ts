import type { InputError } from '../input-error.js'
import { splitCells } from './cells.js'
import { HeaderSearch, type Header, type TableColumns } from './header.js'
import { lineError, quoted } from './messages.js'
import { NumberStyle } from './number-style.js'
import { Row, type Table } from './row.js'

export const LINE_LIMIT_BYTES = 64 * 1024

/** Turns lines into rows. It needs nothing of Node, so the web page uses it too. */
export class TableParser {
  private readonly search: HeaderSearch
  private table: (Table & Header) | undefined
  private line = 0
  /** A row whose quoted cell goes on in the next line. */
  private unclosed: { readonly line: number; text: string } | undefined

  constructor(
    private readonly file: string,
    private readonly columns: TableColumns,
    private readonly decode: (raw: string, file: string, line: number) => string = (raw) => raw,
  ) {
    this.search = new HeaderSearch(file, columns)
  }

  /** Adds to `rows` those that these lines complete. */
  parse(lines: readonly string[], rows: Row[]): void {
    for (const raw of lines) {
      const text = this.decode(raw, this.file, ++this.line)
      const row = this.table ? this.readRow(text, this.table) : this.readHeader(text)
      if (row && rows.push(row) === 1) this.table?.numbers.expect(() => this.numbersIn(rows))
    }
  }

  finish(): void {
    if (!this.table) throw this.search.failure()
    if (this.unclosed) throw this.neverClosed(this.unclosed.line)
  }

  private numbersIn(rows: readonly Row[]): string[] {
    return (this.columns.numbers ?? []).flatMap((column) => rows.map((row) => row.text(column)))
  }

  private readHeader(text: string): undefined {
    const header = this.search.offer(text, this.line)
    if (!header) return
    this.table = { ...header, file: this.file, numbers: new NumberStyle(header.separator === ',') }
  }

  private readRow(lineText: string, table: Table & Header): Row | undefined {
    const line = this.unclosed?.line ?? this.line
    const text = this.unclosed ? `${this.unclosed.text}\n${lineText}` : lineText
    if (text.length > LINE_LIMIT_BYTES) throw this.neverClosed(line)
    const stillOpen = this.unclosed && !lineText.includes('"')
    const cells = stillOpen ? 'unclosed' : splitCells(text, table.separator)
    this.unclosed = cells === 'unclosed' ? { line, text } : undefined
    if (cells === 'unclosed') return undefined
    if (cells === 'misplaced') {
      const cause = 'a quotation mark is out of place; quote the whole cell, and double any inside'
      throw lineError(this.file, line, cause)
    }
    if (cells.every((cell) => cell === '')) return undefined
    const stray = cells.findIndex((cell, position) => cell !== '' && !table.titles[position])
    if (stray < 0) return new Row(table, line, cells)
    const hint = table.separator === ',' ? '; a number with a comma in it needs quotes' : ''
    const cause = `cell ${stray + 1}, ${quoted(cells[stray])}, is under no column's title${hint}`
    throw lineError(this.file, line, cause)
  }

  private neverClosed(line: number): InputError {
    return lineError(this.file, line, 'a quotation mark is opened and not closed')
  }
}
