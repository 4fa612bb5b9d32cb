import { InputError } from '../../input-error.js'
import { type Header, HeaderSearch, type TableColumns } from '../header.js'
import { LineError, quoted } from '../messages.js'
import type { Row } from '../row.js'
import type { SavedTable } from '../saved-table.js'
import { Table } from '../table.js'
import { Archive } from './archive.js'
import { type Merge, readSheet, type SheetRow } from './sheet-rows.js'
import { openWorkbook, type Sheet, type Workbook } from './workbook.js'

const MOST_SHEETS_NAMED = 5

/** What a look at the top of a sheet found. */
interface Finding {
  readonly sheet: Sheet
  readonly header: Header | InputError
  readonly resembles: boolean
}

/** Streams the rows of the one visible sheet that has these columns, a batch at a time. */
export async function* readWorkbook(file: SavedTable, columns: TableColumns): AsyncIterable<Row[]> {
  const workbook = await openWorkbook(await Archive.open(file))
  const { sheet, header } = await chooseSheet(workbook, columns)
  if (header instanceof InputError) throw header
  const table = new Table({ file: file.name, sheet: sheet.name }, header, columns)
  for await (const { rows: stored, merges } of readSheet(workbook, sheet)) {
    const rows: Row[] = []
    try {
      for (const row of stored) if (row.line > header.line) addRow(table, row, rows)
      for (const merge of merges) checkMerge(table, merge)
    } finally {
      yield rows
    }
  }
}

async function chooseSheet(workbook: Workbook, columns: TableColumns): Promise<Finding> {
  const findings: Finding[] = []
  const lookAt = async (hidden: boolean): Promise<Finding[]> => {
    for (const sheet of workbook.sheets) {
      if (sheet.hidden === hidden) findings.push(await findHeader(workbook, sheet, columns))
    }
    return findings.filter(({ resembles }) => resembles)
  }
  const refusal = (cause: string, about: readonly Finding[], advice: string): InputError => {
    const names = about.slice(0, MOST_SHEETS_NAMED).map(({ sheet }) => quoted(sheet.name))
    return new InputError(`${workbook.archive.file} ${cause} (${names.join(', ')}); ${advice}`)
  }
  const visible = await lookAt(false)
  if (visible.length === 1) return visible[0]
  if (visible.length > 1) {
    throw refusal('has several sheets that could be meant', visible, 'hide or delete all but one')
  }
  const hidden = await lookAt(true)
  if (hidden.length > 0) throw refusal('has its table on a hidden sheet', hidden, 'unhide it')
  if (findings.length === 1) return findings[0]
  const needed = `one needs a header with the columns ${columns.required.join(', ')}`
  throw refusal('has the table on none of its sheets', findings, needed)
}

async function findHeader(
  workbook: Workbook,
  sheet: Sheet,
  columns: TableColumns,
): Promise<Finding> {
  const search = new HeaderSearch({ file: workbook.archive.file, sheet: sheet.name }, columns)
  const found = (header: Header | InputError): Finding => ({
    sheet,
    header,
    resembles: search.resembles(),
  })
  for await (const { rows } of readSheet(workbook, sheet)) {
    for (const row of rows) {
      const cells = row.cells.map(({ text }) => text)
      try {
        const header = search.offer(row.line, cells.join(', '), [{ separator: '', cells }])
        if (header) return found(header)
      } catch (error) {
        if (error instanceof LineError) return found(error)
        throw error
      }
    }
  }
  return found(search.failure())
}

function addRow(table: Table, { line, cells }: SheetRow, rows: Row[]): void {
  cells.forEach(({ fault }, position) => {
    if (fault !== undefined && table.isRead(position)) throw table.error(line, position, fault)
  })
  const texts = cells.map(({ text }) => text)
  const exact = cells.map((cell) => cell.exact === true)
  table.add(rows, line, table.tidied(line, texts, false), exact)
}

/** A value merged down several rows seems to be in each, but only the first holds it. */
function checkMerge(table: Table, { lines: [top, bottom], positions: [left, right] }: Merge): void {
  if (top <= table.header.line || bottom === top) return
  const position = [...table.positions.values()].find((at) => at >= left && at <= right)
  if (position === undefined) return
  const fault = `the cell is merged down to row ${bottom}; unmerge it, and fill in each row`
  throw table.error(top, position, fault)
}
