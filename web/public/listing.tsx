import type { ComponentChildren, JSX } from 'preact'
import { useState } from 'preact/hooks'
import { useApi } from '../frame/api.js'
import { figure } from '../frame/format.js'
import { t } from '../frame/preferences.js'
import { Panel } from '../parts/panel.js'
import { type Column, Table } from '../parts/table.js'

type Cursor = string | number

export interface Page<Row> {
  readonly rows: readonly Row[]
  /** Where the next page starts, if there is one. */
  readonly next?: Cursor | false | null | undefined
}

interface ListingProps<Answer, Row> {
  readonly title: string
  readonly path: string
  readonly page: (answer: Answer) => Page<Row>
  readonly columns: readonly Column<Row>[]
  readonly keyOf?: (row: Row) => Cursor
  readonly empty?: string
  readonly tools?: ComponentChildren
  readonly narrow?: boolean
  /** How often to read again; set it for a route that is costly to answer. */
  readonly everyMs?: number
  /** Shown above the table. */
  readonly children?: ComponentChildren
}

/** A panel that shows a route's rows, a page at a time. A new path starts at its first page. */
export function Listing<Answer, Row>(props: ListingProps<Answer, Row>): JSX.Element {
  const { title, path, page, tools, narrow, everyMs, children, ...table } = props
  const [trail, setTrail] = useState({ path, starts: [] as Cursor[] })
  const starts = trail.path === path ? trail.starts : []
  const query = starts.slice(-1).map((start) => `cursor=${encodeURIComponent(start)}`)
  const { data, error } = useApi<Answer>(
    [path, ...query].join(path.includes('?') ? '&' : '?'),
    everyMs,
  )
  const { rows, next } = data === undefined ? { rows: undefined, next: undefined } : page(data)
  const hasNext = typeof next === 'string' || typeof next === 'number'
  const turn = (to: Cursor[]): void => setTrail({ path, starts: to })
  const pager = (hasNext || starts.length > 0) && (
    <>
      <button disabled={starts.length === 0} onClick={() => turn(starts.slice(0, -1))}>
        {t('Previous page', 'Página anterior')}
      </button>
      <button disabled={!hasNext} onClick={() => hasNext && turn([...starts, next])}>
        {t('Next page', 'Página siguiente')}
      </button>
    </>
  )
  return (
    <Panel title={title} class={narrow ? '' : 'wide'} tools={[tools, pager]}>
      {children}
      {error ? <p class="error">{error.message}</p> : <Table {...table} rows={rows} />}
    </Panel>
  )
}

export function text<Row>(title: string, cell: (row: Row) => ComponentChildren): Column<Row> {
  return { title, cell }
}

/** A column whose text may wrap. */
export function prose<Row>(title: string, cell: (row: Row) => string | undefined): Column<Row> {
  return { title, cell: (row) => <div class="prose">{cell(row)}</div> }
}

export function figures<Row>(
  title: string,
  value: (row: Row) => string | number | null | undefined,
): Column<Row> {
  return { title, cell: (row) => figure(value(row)), figure: true }
}
