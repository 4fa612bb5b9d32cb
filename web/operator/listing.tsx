import type { ComponentChildren, JSX } from 'preact'
import { useState } from 'preact/hooks'
import { url, useApi } from '../frame/api.js'
import { t } from '../frame/preferences.js'
import { Panel } from '../parts/panel.js'
import { type Column, Table } from '../parts/table.js'

const PAGE_ROWS = 1000

type Cursor = string | number

interface ListingProps<Row> {
  readonly title: string
  readonly path: string
  /** The field of the answer that holds the rows. */
  readonly field: string
  readonly columns: readonly Column<Row>[]
  readonly keyOf?: (row: Row) => string | number
  /** Whether the route takes a `cursor`. */
  readonly paged?: boolean
  /** Filters or sorts the rows. */
  readonly arrange?: (rows: Row[]) => Row[]
  readonly tools?: ComponentChildren
  readonly wide?: boolean
}

/** A panel with a table that follows one route. */
export function Listing<Row>(props: ListingProps<Row>): JSX.Element {
  const { title, path, field, columns, keyOf, paged, arrange, wide } = props
  const [cursor, setCursor] = useState<Cursor>()
  const page = `?limit=${PAGE_ROWS}${cursor === undefined ? '' : url`&cursor=${cursor}`}`
  const { data, error } = useApi<Record<string, Row[]> & { next?: Cursor | null }>(
    paged ? path + page : path,
  )
  const rows = data?.[field]
  const next = (paged && data?.next) || undefined
  const tools = (
    <>
      {cursor !== undefined && (
        <button onClick={() => setCursor(undefined)}>{t('First page', 'Primera página')}</button>
      )}
      {next && (
        <button onClick={() => setCursor(next)}>{t('Next page', 'Página siguiente')}</button>
      )}
      {props.tools}
    </>
  )
  return (
    <Panel title={title} tools={tools} error={error} class={wide ? 'wide' : ''}>
      <Table columns={columns} rows={rows && (arrange?.(rows) ?? rows)} keyOf={keyOf} />
    </Panel>
  )
}

/** Puts the rows that wait for the operator first. */
export function firstThose<Row>(waits: (row: Row) => boolean): (rows: Row[]) => Row[] {
  return (rows) => [...rows.filter(waits), ...rows.filter((row) => !waits(row)).reverse()]
}
