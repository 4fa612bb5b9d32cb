import { SEPARATORS, splitCells } from './cells.js'
import { isPlain } from './characters.js'
import { HeaderSearch, type TableColumns } from './header.js'
import { LineError, type Source } from './messages.js'
import type { Row } from './row.js'
import { Table } from './table.js'

export const LINE_LIMIT_BYTES = 64 * 1024
const NEVER_CLOSED = 'a quotation mark is opened and not closed'
const MISPLACED = 'a quotation mark is out of place; quote the whole cell, and double any inside'

export interface Decoder {
  /** Whether the encoding is only the likeliest one. */
  readonly guessed: boolean
  decode(raw: string, line: number): string
}

const ALREADY_DECODED: Decoder = { guessed: false, decode: (raw) => raw }

/** Turns lines into rows. */
export class TableParser {
  private readonly source: Source
  private readonly search: HeaderSearch
  private table: Table | undefined
  private line = 0
  /** A row whose quoted cell goes on in the next line. */
  private unclosed: { readonly line: number; readonly position: number; text: string } | undefined

  constructor(
    file: string,
    private readonly columns: TableColumns,
    private readonly decoder = ALREADY_DECODED,
  ) {
    this.source = { file }
    this.search = new HeaderSearch(this.source, columns)
  }

  /** Adds to `rows` those that these lines complete. */
  parse(lines: readonly string[], rows: Row[]): void {
    for (const raw of lines) {
      const line = ++this.line
      if (raw.length > LINE_LIMIT_BYTES) {
        throw new LineError(this.source, line, 'the line is longer than 64 KiB')
      }
      const plain = isPlain(raw)
      const text = plain ? raw : this.decoder.decode(raw, line)
      if (this.table) this.readRow(text, plain, this.table, rows)
      else this.readHeader(text)
    }
  }

  finish(): void {
    const { table, unclosed } = this
    if (!table) throw this.search.failure()
    if (unclosed) throw table.error(unclosed.line, unclosed.position, NEVER_CLOSED)
  }

  private readHeader(text: string): void {
    if (/^[\s,;|]*$/.test(text)) return
    const splits = SEPARATORS.map((separator) => {
      const cells = splitCells(text, separator)
      return { separator, cells: Array.isArray(cells) ? cells : [] }
    })
    const header = this.search.offer(this.line, text, splits)
    if (header) this.table = new Table(this.source, header, this.columns)
  }

  private readRow(lineText: string, plain: boolean, table: Table, rows: Row[]): void {
    const { unclosed } = this
    const line = unclosed?.line ?? this.line
    const text = unclosed ? `${unclosed.text}\n${lineText}` : lineText
    if (unclosed) {
      if (text.length > LINE_LIMIT_BYTES) throw table.error(line, unclosed.position, NEVER_CLOSED)
      unclosed.text = text
      // Quotation marks in pairs leave the cell open.
      if (lineText.split('"').length % 2 === 1) return
    }
    const cells = splitCells(text, table.header.separator)
    if (Array.isArray(cells)) {
      this.unclosed = undefined
      const tidy = plain && !unclosed ? cells : table.tidied(line, cells, this.decoder.guessed)
      table.add(rows, line, tidy)
    } else if (cells.unclosed) {
      this.unclosed = { line, position: cells.position, text }
    } else {
      throw table.error(line, cells.position, MISPLACED)
    }
  }
}
