import type { TableColumns } from './header.js'
import type { Row } from './row.js'
import { TableParser } from './table-parser.js'
import { decodeLine, readLines } from './text-lines.js'

export type { Row, TableColumns }

/**
 * Streams the rows of a CSV file, however a person or a spreadsheet saved it. A fault in the file
 * throws an InputError, after the rows that come before it. Given its `content`, `file` is only
 * a name for messages.
 */
export async function* readTable(
  file: string,
  columns: TableColumns,
  content?: Buffer,
): AsyncIterable<Row> {
  const parser = new TableParser(file, columns, decodeLine)
  for await (const lines of readLines(file, content)) {
    const rows: Row[] = []
    try {
      parser.parse(lines, rows)
    } finally {
      for (const row of rows) yield row
    }
  }
  parser.finish()
}
