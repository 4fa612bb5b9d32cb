import { readBytes } from './file-bytes.js'
import type { TableColumns } from './header.js'
import type { Row } from './row.js'
import { oneByOne, readSavedTable } from './saved-table.js'
import type { Unzip } from './workbook/archive.js'

export type { Row, TableColumns }

const unzip: Unzip = async (bytes) => (await import('./workbook/node-zip.js')).unzip(bytes)

/**
 * Streams the rows of a CSV file or an .xlsx workbook, however a person or a spreadsheet saved it.
 * A fault in the file throws an InputError, after the rows that come before it. Given its
 * `content`, `file` is only a name for messages.
 */
export function readTable(
  file: string,
  columns: TableColumns,
  content?: Buffer,
): AsyncIterable<Row> {
  return oneByOne(readTableInBatches(file, columns, content))
}

/** Like `readTable`, for a caller that cannot afford to wait once a row. */
export async function* readTableInBatches(
  file: string,
  columns: TableColumns,
  content?: Buffer,
): AsyncIterable<readonly Row[]> {
  const rest = readBytes(file, content)
  try {
    const start = (await rest.next()).value ?? Buffer.alloc(0)
    yield* readSavedTable({ name: file, start, rest, unzip }, columns)
  } finally {
    await rest.return()
  }
}
