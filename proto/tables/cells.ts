import { CsvError, parse } from 'csv-parse/sync'

export const SEPARATORS = [',', ';', '\t', '|'] as const

/** What is wrong with a record's quotation marks. */
export interface QuoteFault {
  readonly unclosed: boolean
  /** Of the cell, counted from 0. */
  readonly position: number
}

/** A record's cells, trimmed. */
export function splitCells(text: string, separator: string): string[] | QuoteFault {
  // Most lines quote nothing, and splitting them is many times faster than parsing.
  if (!text.includes('"')) return text.split(separator).map((cell) => cell.trim())
  try {
    const [cells = []] = parse(text, { delimiter: separator, record_delimiter: '\n', trim: true })
    return cells.map((cell) => cell.trim())
  } catch (error) {
    if (!(error instanceof CsvError)) throw error
    return { unclosed: error.code === 'CSV_QUOTE_NOT_CLOSED', position: Number(error.index) }
  }
}
