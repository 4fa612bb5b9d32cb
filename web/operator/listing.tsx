import type { ComponentChildren, JSX } from 'preact'
import { useApi } from '../frame/api.js'
import { Panel } from '../parts/panel.js'
import { type Column, Table } from '../parts/table.js'

interface ListingProps<Row> {
  readonly title: string
  readonly path: string
  /** The field of the answer that holds the rows. */
  readonly field: string
  readonly columns: readonly Column<Row>[]
  readonly keyOf?: (row: Row) => string | number
  /** Filters or sorts the rows. */
  readonly arrange?: (rows: Row[]) => Row[]
  readonly tools?: ComponentChildren
  readonly wide?: boolean
}

/** A panel with a table that follows one route. */
export function Listing<Row>(props: ListingProps<Row>): JSX.Element {
  const { title, path, field, columns, keyOf, arrange, tools, wide } = props
  const { data, error } = useApi<Record<string, Row[]>>(path)
  const rows = data && (arrange?.(data[field]) ?? data[field])
  return (
    <Panel title={title} tools={tools} error={error} class={wide ? 'wide' : ''}>
      <Table columns={columns} rows={rows} {...(keyOf && { keyOf })} />
    </Panel>
  )
}
