import { CsvError, parse } from 'csv-parse/sync'

export const SEPARATORS = [',', ';', '\t', '|'] as const
const WHOLE_CELL = /^("[^"]*"|[^"]*)$/

/** What is wrong with a record's quotation marks. */
export interface QuoteFault {
  readonly unclosed: boolean
  /** Of the cell, counted from 0. */
  readonly position: number
}

/** A record's cells, trimmed. */
export function splitCells(text: string, separator: string): string[] | QuoteFault {
  // Few lines quote a separator, and splitting is many times faster than parsing.
  const pieces = text.split(separator).map((piece) => piece.trim())
  if (!text.includes('"')) return pieces
  if (pieces.every((piece) => WHOLE_CELL.test(piece))) {
    return pieces.map((piece) => (piece.startsWith('"') ? piece.slice(1, -1).trim() : piece))
  }
  try {
    const [cells = []] = parse(text, { delimiter: separator, record_delimiter: '\n', trim: true })
    return cells.map((cell) => cell.trim())
  } catch (error) {
    if (!(error instanceof CsvError)) throw error
    return { unclosed: error.code === 'CSV_QUOTE_NOT_CLOSED', position: Number(error.index) }
  }
}
