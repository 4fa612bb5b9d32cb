import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import { url } from '../frame/api.js'
import { dateAndTime } from '../frame/format.js'
import { t } from '../frame/preferences.js'
import { agent } from '../frame/session.js'
import type { Column } from '../parts/table.js'
import { DayPicker, marketDay } from '../public/days.js'
import { figures, Listing, text } from '../public/listing.js'
import { choices, word } from '../public/words.js'

type Total = Record<'day' | 'obligations' | 'rights' | 'net' | 'status', string> &
  Record<'bought' | 'sold', number> &
  Partial<Record<'portfolio' | 'product' | 'phase', string>>

type Entry = Record<
  'time' | 'type' | 'portfolio' | 'product' | 'phase' | 'side' | 'price' | 'amount' | 'status',
  string
> &
  Record<'trade' | 'quantity' | 'energy', number>

const REPORT_MS = 30_000

function totalColumns(by: string): Column<Total>[] {
  const detail: Column<Total>[] = [
    text(t('Portfolio', 'Cartera'), (row) => row.portfolio),
    text(t('Product', 'Producto'), (row) => row.product),
    text(t('Phase', 'Fase'), (row) => word(row.phase)),
  ]
  return [
    text(t('Day', 'Día'), (row) => row.day),
    ...(by === 'portfolio' ? detail : []),
    figures(t('Bought, MWh', 'Compras, MWh'), (row) => row.bought),
    figures(t('Sold, MWh', 'Ventas, MWh'), (row) => row.sold),
    figures(t('To pay, €', 'Obligaciones de pago, €'), (row) => row.obligations),
    figures(t('To collect, €', 'Derechos de cobro, €'), (row) => row.rights),
    figures(t('Net, €', 'Neto, €'), (row) => row.net),
    text(t('Status', 'Estado'), (row) => word(row.status)),
  ]
}

export function Results(): JSX.Element {
  const [from, setFrom] = useState(marketDay(-7))
  const [to, setTo] = useState(marketDay(7))
  const [by, setBy] = useState('trading_day')
  const query = url`?agent=${agent.value}&from=${from}&to=${to}`
  const empty = t('No Spot trade in these days.', 'No hay transacciones de contado en estos días.')
  return (
    <>
      <Listing<{ totals: Total[] }, Total>
        title={t('Spot results, before tax', 'Resultados de contado, sin impuestos')}
        path={`/v1/results/totals${query}&by=${by}`}
        page={({ totals }) => ({ rows: totals })}
        columns={totalColumns(by)}
        empty={empty}
        everyMs={REPORT_MS}
        tools={
          <>
            <DayPicker label={t('From', 'Desde')} day={from} choose={setFrom} />
            <DayPicker label={t('To', 'Hasta')} day={to} choose={setTo} />
            <select
              aria-label={t('Grouping', 'Agrupación')}
              value={by}
              onChange={(event) => setBy(event.currentTarget.value)}
            >
              {choices('trading_day', 'delivery_day', 'portfolio').map(([value, label]) => (
                <option value={value}>{label}</option>
              ))}
            </select>
          </>
        }
      />
      <Listing<{ entries: Entry[]; next: number | null }, Entry>
        title={t('Trade by trade', 'Por transacción')}
        path={`/v1/results${query}`}
        page={({ entries, next }) => ({ rows: entries, next })}
        empty={empty}
        everyMs={REPORT_MS}
        columns={[
          text(t('Time', 'Hora'), (row) => dateAndTime(row.time)),
          text(t('Entry', 'Anotación'), (row) => `${word(row.type)} ${row.trade}`),
          text(t('Product', 'Producto'), (row) => row.product),
          text(t('Portfolio', 'Cartera'), (row) => row.portfolio),
          text(t('Phase', 'Fase'), (row) => word(row.phase)),
          text(t('Side', 'Sentido'), (row) => <span class={row.side}>{word(row.side)}</span>),
          figures('€/MWh', (row) => row.price),
          figures(t('MWh/day', 'MWh/día'), (row) => row.quantity),
          figures('MWh', (row) => row.energy),
          figures(t('Amount, €', 'Importe, €'), (row) => row.amount),
          text(t('Status', 'Estado'), (row) => word(row.status)),
        ]}
      />
    </>
  )
}
