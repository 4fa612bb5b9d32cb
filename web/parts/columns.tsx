import type { ComponentChildren } from 'preact'
import { ABSENT, clockTime, dateAndTime, figure } from '../frame/format.js'
import { t } from '../frame/preferences.js'
import type { Column } from './table.js'
import { word } from './words.js'

type Value = string | number | null | undefined
/** A field's name, or a function of the row. */
type Source<Row> = keyof Row | ((row: Row) => Value)
type Maker = <Row>(title: string, source: NoInfer<Source<Row>>) => Column<Row>

function maker(show: (value: string) => ComponentChildren, isFigure = false): Maker {
  return (title, source) => ({
    title,
    figure: isFigure,
    cell(row) {
      const value = typeof source === 'function' ? source(row) : row[source]
      return value === undefined || value === null || value === '' ? ABSENT : show(String(value))
    },
  })
}

export const text = maker((value) => value)
/** Text that may wrap. */
export const prose = maker((value) => <span class="prose">{value}</span>)
/** One of the API's codes, in the reader's language. */
export const code = maker(word)
export const figures = maker(figure, true)
export const clock = maker(clockTime)
export const moment = maker(dateAndTime)

export function markup<Row>(title: string, cell: (row: Row) => ComponentChildren): Column<Row> {
  return { title, cell }
}

export function actions<Row>(cell: (row: Row) => ComponentChildren): Column<Row> {
  return markup(t('Actions', 'Acciones'), cell)
}
