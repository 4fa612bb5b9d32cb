import { CsvError, parse } from 'csv-parse/sync'

export const SEPARATORS = [',', ';', '\t', '|'] as const
const WHOLE_CELL = /^("[^"]*"|[^"]*)$/

/** What is wrong with a record's quotation marks. */
export interface QuoteFault {
  readonly unclosed: boolean
  /** Of the cell, counted from 0. */
  readonly position: number
}

/** What looks like a no-break space may be another code page's letter, so `Table` sees to it. */
function trimmed(cell: string): string {
  return cell.includes('\xa0') ? cell : cell.trim()
}

/** A record's cells, trimmed. */
export function splitCells(text: string, separator: string): string[] | QuoteFault {
  // Few lines quote a separator, and splitting is many times faster than parsing.
  const pieces = text.split(separator).map(trimmed)
  if (!text.includes('"')) return pieces
  if (pieces.every((piece) => WHOLE_CELL.test(piece))) {
    return pieces.map((piece) => (piece.startsWith('"') ? trimmed(piece.slice(1, -1)) : piece))
  }
  try {
    const [cells = []] = parse(text, { delimiter: separator, record_delimiter: '\n', trim: true })
    return cells.map(trimmed)
  } catch (error) {
    if (!(error instanceof CsvError)) throw error
    return { unclosed: error.code === 'CSV_QUOTE_NOT_CLOSED', position: Number(error.index) }
  }
}
