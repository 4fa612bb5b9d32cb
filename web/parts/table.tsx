import type { ComponentChildren, JSX } from 'preact'
import { t } from '../frame/preferences.js'

export interface Column<Row> {
  readonly title: string
  readonly cell: (row: Row) => ComponentChildren
  /** Figures align right. */
  readonly figure?: boolean
}

interface TableProps<Row> {
  readonly columns: readonly Column<Row>[]
  /** Unset while they load. */
  readonly rows: readonly Row[] | undefined
  /** Give it when rows hold buttons, so that a button stays with its row as the list changes. */
  readonly keyOf?: (row: Row) => string | number
  readonly empty?: string
}

export function Table<Row>({ columns, rows, keyOf, empty }: TableProps<Row>): JSX.Element {
  if (rows === undefined) return <p class="quiet">{t('Loading…', 'Cargando…')}</p>
  if (rows.length === 0) return <p class="quiet">{empty ?? t('Nothing yet.', 'Nada todavía.')}</p>
  const classOf = ({ figure }: Column<Row>): string | undefined => (figure ? 'figure' : undefined)
  return (
    <table>
      <thead>
        <tr>
          {columns.map((column) => (
            <th scope="col" class={classOf(column)}>
              {column.title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={keyOf?.(row) ?? index}>
            {columns.map((column) => (
              <td class={classOf(column)}>{column.cell(row)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  )
}
