import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import { url } from '../frame/api.js'
import { t } from '../frame/preferences.js'
import { agent } from '../frame/session.js'
import { code, figures, markup, moment, text } from '../parts/columns.js'
import { DayPicker, marketDay } from '../parts/days.js'
import { Listing } from '../parts/listing.js'
import type { Column } from '../parts/table.js'
import { choices, word } from '../parts/words.js'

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
    text(t('Portfolio', 'Cartera'), 'portfolio'),
    text(t('Product', 'Producto'), 'product'),
    code(t('Phase', 'Fase'), 'phase'),
  ]
  return [
    text(t('Day', 'Día'), 'day'),
    ...(by === 'portfolio' ? detail : []),
    figures(t('Bought, MWh', 'Compras, MWh'), 'bought'),
    figures(t('Sold, MWh', 'Ventas, MWh'), 'sold'),
    figures(t('To pay, €', 'Obligaciones de pago, €'), 'obligations'),
    figures(t('To collect, €', 'Derechos de cobro, €'), 'rights'),
    figures(t('Net, €', 'Neto, €'), 'net'),
    code(t('Status', 'Estado'), 'status'),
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
      <Listing<Total>
        title={t('Spot results, before tax', 'Resultados de contado, sin impuestos')}
        path={`/v1/results/totals${query}&by=${by}`}
        field="totals"
        wide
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
      <Listing<Entry>
        title={t('Trade by trade', 'Por transacción')}
        path={`/v1/results${query}`}
        field="entries"
        wide
        empty={empty}
        everyMs={REPORT_MS}
        columns={[
          moment(t('Time', 'Hora'), 'time'),
          text(t('Entry', 'Anotación'), (row) => `${word(row.type)} ${row.trade}`),
          text(t('Product', 'Producto'), 'product'),
          text(t('Portfolio', 'Cartera'), 'portfolio'),
          code(t('Phase', 'Fase'), 'phase'),
          markup(t('Side', 'Sentido'), (row) => <span class={row.side}>{word(row.side)}</span>),
          figures('€/MWh', 'price'),
          figures(t('MWh/day', 'MWh/día'), 'quantity'),
          figures('MWh', 'energy'),
          figures(t('Amount, €', 'Importe, €'), 'amount'),
          code(t('Status', 'Estado'), 'status'),
        ]}
      />
    </>
  )
}
