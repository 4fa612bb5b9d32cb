import type { ComponentChildren, JSX } from 'preact'
import { useState } from 'preact/hooks'
import { url, useApi } from '../frame/api.js'
import { t } from '../frame/preferences.js'
import { Panel } from './panel.js'
import { type Column, Table } from './table.js'

const LONGEST_PAGE = 1000

type Cursor = string | number
type Answer<Row> = Record<string, Row[]> & { next?: Cursor | null; more?: boolean }

interface ListingProps<Row> {
  readonly title: string
  readonly path: string
  /** The field of the answer that holds the rows. */
  readonly field: string
  readonly columns: readonly Column<Row>[]
  readonly keyOf?: (row: Row) => Cursor
  /** Filters or sorts the rows of a page. */
  readonly arrange?: (rows: Row[]) => Row[]
  /** Asks for the longest pages, so that `arrange` sees as much as it can. */
  readonly longPages?: boolean
  readonly empty?: string
  readonly tools?: ComponentChildren
  readonly wide?: boolean
  /** How often to read again; set it for a route that is costly to answer. */
  readonly everyMs?: number
  /** Shown above the table. */
  readonly children?: ComponentChildren
}

function pagePath(path: string, cursor: Cursor | undefined, isLong = false): string {
  const query = [isLong && `limit=${LONGEST_PAGE}`, cursor !== undefined && url`cursor=${cursor}`]
  const asked = query.filter(Boolean).join('&')
  return asked ? path + (path.includes('?') ? '&' : '?') + asked : path
}

interface PagerProps {
  /** The cursors that led to this page. */
  readonly trail: Cursor[]
  readonly next: Cursor | undefined
  readonly turn: (trail: Cursor[]) => void
}

function Pager({ trail, next, turn }: PagerProps): JSX.Element | null {
  if (next === undefined && trail.length === 0) return null
  return (
    <>
      <button disabled={trail.length === 0} onClick={() => turn(trail.slice(0, -1))}>
        {t('Previous page', 'Página anterior')}
      </button>
      <button
        disabled={next === undefined}
        onClick={() => next !== undefined && turn([...trail, next])}
      >
        {t('Next page', 'Página siguiente')}
      </button>
    </>
  )
}

/** A panel that shows a route's rows, a page at a time. A new path starts at its first page. */
export function Listing<Row>(props: ListingProps<Row>): JSX.Element {
  const { title, path, field, columns, keyOf, arrange, empty } = props
  const [turned, setTurned] = useState({ path, trail: [] as Cursor[] })
  const trail = turned.path === path ? turned.trail : []
  const { data, error } = useApi<Answer<Row>>(
    pagePath(path, trail.at(-1), props.longPages),
    props.everyMs,
  )
  const next = data?.more ? (data.next ?? undefined) : undefined
  const rows = data && (arrange?.(data[field]) ?? data[field])
  const pager = <Pager trail={trail} next={next} turn={(to) => setTurned({ path, trail: to })} />
  return (
    <Panel title={title} class={props.wide ? 'wide' : ''} tools={[props.tools, pager]}>
      {props.children}
      {error ? (
        <p class="error">{error.message}</p>
      ) : (
        <Table columns={columns} rows={rows} keyOf={keyOf} empty={empty} />
      )}
    </Panel>
  )
}

/** Puts the rows that wait for an answer first, and the others newest first. */
export function firstThose<Row>(waits: (row: Row) => boolean): (rows: Row[]) => Row[] {
  return (rows) => [...rows.filter(waits), ...rows.filter((row) => !waits(row)).reverse()]
}
