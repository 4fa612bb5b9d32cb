import { LineError } from '../messages.js'
import { LINE_LIMIT_BYTES } from '../table-parser.js'
import { type Attributes, damaged, type XmlListener } from './archive.js'
import { type CellValue, cellValue, type StoredCell } from './cell-values.js'
import { isCellText, type Sheet, type Workbook } from './workbook.js'

const MOST_COLUMNS = 16_384
const EMPTY: CellValue = { text: '' }

export interface SheetRow {
  readonly line: number
  readonly cells: CellValue[]
}

/** Merged cells, by their first and last rows and columns. */
export interface Merge {
  readonly lines: readonly [number, number]
  readonly positions: readonly [number, number]
}

/** A sheet's rows that are not empty, a batch at a time. The merges come after the last row. */
export async function* readSheet(
  workbook: Workbook,
  sheet: Sheet,
): AsyncGenerator<{ rows: SheetRow[]; merges: Merge[] }> {
  const listener = new SheetListener(workbook, sheet)
  yield* workbook.archive.stream(sheet.part, listener, () => ({
    rows: listener.rows.splice(0),
    merges: listener.merges.splice(0),
  }))
}

class SheetListener implements XmlListener {
  readonly rows: SheetRow[] = []
  readonly merges: Merge[] = []
  private row: SheetRow = { line: 0, cells: [] }
  private position = -1
  private length = 0
  private cell: StoredCell | undefined

  constructor(
    private readonly workbook: Workbook,
    private readonly sheet: Sheet,
  ) {}

  open(name: string, attributes: Attributes, parent: string | undefined): void {
    if (name === 'c' && parent === 'row') this.openCell(attributes)
    else if (name === 'row' && parent === 'sheetData') this.openRow(attributes)
    else if (name === 'mergeCell') this.merges.push(mergeOf(attributes.ref ?? ''))
    else if (this.cell && name === 'f') this.cell.formula = true
    else if (this.cell && (name === 'v' || name === 'is')) this.cell.value ??= ''
  }

  text(text: string, element: string | undefined, parent: string | undefined): void {
    if (!this.cell || !(element === 'v' || isCellText(element, parent))) return
    this.cell.value = (this.cell.value ?? '') + text
    this.checkLength(this.cell.value)
  }

  close(name: string): void {
    if (name === 'c' && this.cell) this.closeCell(this.cell)
    else if (name === 'row' && this.row.cells.length > 0) {
      this.rows.push(this.row)
      this.row = { line: this.row.line, cells: [] }
    }
  }

  /** Empty rows and cells are left out, and those that follow on need not say where they are. */
  private openRow({ r }: Attributes): void {
    const line = r === undefined ? this.row.line + 1 : Number(r)
    if (!(line > this.row.line)) throw damaged(this.workbook.archive.file)
    this.row = { line, cells: [] }
    this.position = -1
    this.length = 0
  }

  private openCell({ r, t = 'n', s = '0' }: Attributes): void {
    const position = r === undefined ? this.position + 1 : positionOf(r)
    if (position <= this.position || position >= MOST_COLUMNS) {
      throw damaged(this.workbook.archive.file)
    }
    this.position = position
    this.cell = { type: t, style: Number(s), formula: false, value: undefined }
  }

  private closeCell(cell: StoredCell): void {
    const value = cellValue(cell, this.workbook)
    this.cell = undefined
    if (value.text === '') return
    this.checkLength(value.text)
    this.length += value.text.length
    const { cells } = this.row
    while (cells.length < this.position) cells.push(EMPTY)
    cells.push(value)
  }

  private checkLength(more: string): void {
    if (this.length + more.length <= LINE_LIMIT_BYTES) return
    const source = { file: this.workbook.archive.file, sheet: this.sheet.name }
    throw new LineError(source, this.row.line, 'the row is longer than 64 KiB')
  }
}

/** The column of a reference such as `AB12`, counted from 0. */
function positionOf(reference: string): number {
  let column = 0
  for (let at = 0; reference[at] >= 'A'; at++) column = column * 26 + reference.charCodeAt(at) - 64
  return column - 1
}

function mergeOf(range: string): Merge {
  const [first, last = first] = range.split(':')
  const lineOf = (reference: string): number => Number(reference.replace(/\D/g, ''))
  return { lines: [lineOf(first), lineOf(last)], positions: [positionOf(first), positionOf(last)] }
}
