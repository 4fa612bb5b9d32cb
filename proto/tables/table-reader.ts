import { InputError } from '../input-error.js'
import { LineDecoder } from './encodings.js'
import { readBytes } from './file-bytes.js'
import type { TableColumns } from './header.js'
import type { Row } from './row.js'
import { TableParser } from './table-parser.js'
import { readLines } from './text-lines.js'

export type { Row, TableColumns }

const ZIP_SIGNATURE = '504b0304'
const OLD_EXCEL_SIGNATURE = 'd0cf11e0'

/**
 * Streams the rows of a CSV file or an .xlsx workbook, however a person or a spreadsheet saved it.
 * A fault in the file throws an InputError, after the rows that come before it. Given its
 * `content`, `file` is only a name for messages.
 */
export async function* readTable(
  file: string,
  columns: TableColumns,
  content?: Buffer,
): AsyncIterable<Row> {
  for await (const rows of readTableInBatches(file, columns, content)) {
    for (const row of rows) yield row
  }
}

/** Like `readTable`, for a caller that cannot afford to wait once a row. */
export async function* readTableInBatches(
  file: string,
  columns: TableColumns,
  content?: Buffer,
): AsyncIterable<readonly Row[]> {
  const pieces = readBytes(file, content)
  try {
    const start = (await pieces.next()).value ?? Buffer.alloc(0)
    const signature = start.toString('hex', 0, 4)
    if (signature === OLD_EXCEL_SIGNATURE) {
      const advice = 'save it as .xlsx with no password, or as CSV'
      throw new InputError(`${file} is an old .xls workbook, or one with a password; ${advice}`)
    }
    if (signature === ZIP_SIGNATURE) {
      const { readWorkbook } = await import('./workbook/read-workbook.js')
      yield* readWorkbook(file, columns, start, pieces)
    } else {
      yield* readText(new TableParser(file, columns, new LineDecoder(file)), start, pieces)
    }
  } finally {
    await pieces.return()
  }
}

async function* readText(
  parser: TableParser,
  start: Buffer,
  rest: AsyncIterable<Buffer>,
): AsyncIterable<Row[]> {
  for await (const lines of readLines(start, rest)) {
    const rows: Row[] = []
    try {
      parser.parse(lines, rows)
    } finally {
      yield rows
    }
  }
  parser.finish()
}
