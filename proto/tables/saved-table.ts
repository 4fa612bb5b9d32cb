// The one reader. It needs nothing of Node, so the web page uses it too.
import { InputError } from '../input-error.js'
import { LineDecoder, startsWith } from './encodings.js'
import type { TableColumns } from './header.js'
import type { Row } from './row.js'
import { TableParser } from './table-parser.js'
import { type FileBytes, readLines } from './text-lines.js'
import type { Unzip } from './workbook/archive.js'

const ZIP_SIGNATURE = [0x50, 0x4b, 0x03, 0x04]
const OLD_EXCEL_SIGNATURE = [0xd0, 0xcf, 0x11, 0xe0]

export interface SavedTable extends FileBytes {
  /** For messages. The content alone decides how a file is read. */
  readonly name: string
  readonly unzip: Unzip
}

/** A file's rows, a batch at a time. A fault throws an InputError, after the rows before it. */
export async function* readSavedTable(
  file: SavedTable,
  columns: TableColumns,
): AsyncIterable<readonly Row[]> {
  if (startsWith(file.start, OLD_EXCEL_SIGNATURE)) {
    const advice = 'save it as .xlsx with no password, or as CSV'
    throw new InputError(`${file.name} is an old .xls workbook, or one with a password; ${advice}`)
  }
  if (startsWith(file.start, ZIP_SIGNATURE)) {
    const { readWorkbook } = await import('./workbook/read-workbook.js')
    return yield* readWorkbook(file, columns)
  }
  const parser = new TableParser(file.name, columns, new LineDecoder(file.name))
  for await (const lines of readLines(file)) {
    const rows: Row[] = []
    try {
      parser.parse(lines, rows)
    } finally {
      yield rows
    }
  }
  parser.finish()
}

export async function* oneByOne(batches: AsyncIterable<readonly Row[]>): AsyncIterable<Row> {
  for await (const rows of batches) {
    for (const row of rows) yield row
  }
}
