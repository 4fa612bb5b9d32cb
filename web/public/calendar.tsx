import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import { url } from '../frame/api.js'
import { t, language } from '../frame/preferences.js'
import { code, markup, text } from '../parts/columns.js'
import { DayPicker, marketDay } from '../parts/days.js'
import { Listing } from '../parts/listing.js'
import { yesOrNo } from '../parts/words.js'

type Day = { day: string } & Record<'trading' | 'banking' | 'working', boolean>
type Product = Record<
  'code' | 'segment' | 'firstTrading' | 'lastTrading' | 'firstDelivery' | 'lastDelivery',
  string
>
type Week = Record<'invoiceDay' | 'paymentDay' | 'collectionDay', string> & {
  period: Record<'from' | 'to', string>
}

function weekday(day: string): string {
  return new Date(day).toLocaleDateString(language.value, { weekday: 'short', timeZone: 'UTC' })
}

function mark(isOpen: boolean): JSX.Element {
  return <span class={isOpen ? '' : 'quiet'}>{yesOrNo(isOpen)}</span>
}

export function Calendar(): JSX.Element {
  const [from, setFrom] = useState(marketDay())
  const year = from.slice(0, 4)
  return (
    <>
      <Listing<Day>
        title={t('Days', 'Días')}
        path={url`/v1/calendar?from=${from}&days=62`}
        field="days"
        tools={<DayPicker label={t('From', 'Desde')} day={from} choose={setFrom} />}
        columns={[
          text(t('Day', 'Día'), ({ day }) => `${day} ${weekday(day)}`),
          markup(t('Futures trade', 'Negociación de futuros'), (row) => mark(row.trading)),
          markup(t('Banking day', 'Hábil bancario'), (row) => mark(row.banking)),
          markup(t('Working day', 'Laborable'), (row) => mark(row.working)),
        ]}
      />
      <Listing<Week>
        title={t(`Settlement in ${year}`, `Liquidaciones de ${year}`)}
        path={url`/v1/settlement/calendar?year=${year}`}
        field="weeks"
        arrange={(rows) => rows.filter((week) => week.collectionDay >= from)}
        columns={[
          text(t('Deliveries', 'Entregas'), ({ period }) => `${period.from} – ${period.to}`),
          text(t('Invoices', 'Facturas'), 'invoiceDay'),
          text(t('Payments', 'Pagos'), 'paymentDay'),
          text(t('Collections', 'Cobros'), 'collectionDay'),
        ]}
      />
      <Listing<Product>
        title={t('Listed products', 'Productos admitidos')}
        path="/v1/products"
        field="products"
        wide
        arrange={(rows) => rows.toSorted((a, b) => a.code.localeCompare(b.code))}
        columns={[
          text(t('Product', 'Producto'), 'code'),
          code(t('Segment', 'Segmento'), 'segment'),
          text(t('Trading', 'Negociación'), (row) => `${row.firstTrading} – ${row.lastTrading}`),
          text(t('Delivery', 'Entrega'), (row) => `${row.firstDelivery} – ${row.lastDelivery}`),
        ]}
      />
    </>
  )
}
