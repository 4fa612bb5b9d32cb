import { CsvError, parse } from 'csv-parse/sync'

export const SEPARATORS = [',', ';', '\t', '|'] as const

/** A record's cells, trimmed; or what is wrong with its quotation marks. */
export function splitCells(text: string, separator: string): string[] | 'unclosed' | 'misplaced' {
  // Most lines quote nothing, and splitting them is many times faster than parsing.
  if (!text.includes('"')) return text.split(separator).map((cell) => cell.trim())
  try {
    const [cells = []] = parse(text, { delimiter: separator, record_delimiter: '\n', trim: true })
    return cells.map((cell) => cell.trim())
  } catch (error) {
    if (!(error instanceof CsvError)) throw error
    return error.code === 'CSV_QUOTE_NOT_CLOSED' ? 'unclosed' : 'misplaced'
  }
}
