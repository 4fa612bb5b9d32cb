import { InputError } from '../../../proto/input-error.js'
import { LineError } from '../../../proto/tables/messages.js'
import { readTable, type Row } from '../../../proto/tables/table-reader.js'
import type { FileFault } from '../../http/errors.js'
import { fieldsOf, type JsonSchema, plainSchema, writtenSchema } from '../input.js'
import type { Route } from '../route.js'
import { placesOf, readCell } from './cells.js'

const MOST_FAULTS = 100
/** An import is one operation, and trading waits for it. */
const MOST_ROWS = 50_000
const FILE = 'the file'

/** The checked input with each row's line, or else what is wrong. */
export type Upload =
  | {
      readonly input: Record<string, unknown>
      readonly lines: readonly number[]
      readonly sheet?: string | undefined
    }
  | { readonly errors: readonly FileFault[] }

export function rowSchema(route: Route): JsonSchema {
  return plainSchema(fieldsOf(writtenSchema(route.input)).get('rows')?.items as JsonSchema)
}

function faultOf(error: unknown, place: Partial<FileFault> = {}): FileFault {
  if (!(error instanceof InputError)) throw error
  if (!(error instanceof LineError)) return { ...place, message: error.message }
  const { source, line, column, fault } = error
  return { sheet: source.sheet, line, ...(column !== undefined && { column }), message: fault }
}

class UploadedTable {
  sheet: string | undefined
  readonly rows: object[] = []
  readonly lines: number[] = []
  readonly errors: FileFault[] = []
  private readonly fields: Map<string, JsonSchema>
  private readonly required: string[]

  constructor(schema: JsonSchema) {
    this.fields = fieldsOf(schema)
    this.required = schema.required ?? []
  }

  async read(content: Buffer): Promise<void> {
    const { fields, required } = this
    const optional = [...fields.keys()].filter((name) => !required.includes(name))
    const numbers = [...fields].flatMap(([name, field]) =>
      placesOf(field) === undefined ? [] : name,
    )
    try {
      for await (const row of readTable(FILE, { required, optional, numbers }, content)) {
        this.sheet = row.source.sheet
        if (this.lines.push(row.line) > MOST_ROWS) {
          throw new InputError(`${FILE} has more than ${MOST_ROWS} rows; split it`)
        }
        this.rows.push(this.cellsOf(row))
        if (this.errors.length >= MOST_FAULTS) return
      }
      if (this.rows.length === 0) throw new InputError(`${FILE} has no rows under its header`)
    } catch (error) {
      this.errors.push(faultOf(error))
    }
  }

  private cellsOf(row: Row): object {
    const cells: Record<string, unknown> = {}
    for (const [column, field] of this.fields) {
      if (row.text(column) === '' && !this.required.includes(column)) continue
      try {
        cells[column] = readCell(row, column, field)
      } catch (error) {
        this.errors.push(faultOf(error, { sheet: this.sheet, line: row.line, column }))
      }
    }
    return cells
  }
}

/** Reads a table file as a route's `rows`, and checks it along with the rest of the input. */
export async function readUpload(route: Route, content: Buffer, rest: object): Promise<Upload> {
  const table = new UploadedTable(rowSchema(route))
  await table.read(content)
  const { sheet, rows, lines, errors } = table
  const checked = route.input.safeParse({ ...rest, rows })
  if (checked.success && errors.length === 0) return { input: checked.data, lines, sheet }
  const told = new Set(errors.map(({ line, column }) => `${line} ${column}`))
  for (const { path, message } of checked.error?.issues ?? []) {
    const [field, row, cell] = path
    if (typeof row === 'number' && field === 'rows') {
      const column = cell?.toString()
      const line = lines[row]
      if (!told.has(`${line} ${column}`)) errors.push({ sheet, line, column, message })
    } else if (field !== 'rows' || rows.length > 0) {
      errors.push({ message: path.length > 0 ? `${path.join('.')}: ${message}` : message })
    }
  }
  return { errors: errors.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)).slice(0, MOST_FAULTS) }
}
