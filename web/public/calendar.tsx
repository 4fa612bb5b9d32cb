import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import { url } from '../frame/api.js'
import { t, language } from '../frame/preferences.js'
import { DayPicker, marketDay } from './days.js'
import { Listing, text } from './listing.js'
import { word, yesOrNo } from './words.js'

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
      <Listing<{ days: Day[] }, Day>
        narrow
        title={t('Days', 'Días')}
        path={url`/v1/calendar?from=${from}&days=62`}
        page={({ days }) => ({ rows: days })}
        tools={<DayPicker label={t('From', 'Desde')} day={from} choose={setFrom} />}
        columns={[
          text(t('Day', 'Día'), ({ day }) => `${day} ${weekday(day)}`),
          text(t('Futures trade', 'Negociación de futuros'), (row) => mark(row.trading)),
          text(t('Banking day', 'Hábil bancario'), (row) => mark(row.banking)),
          text(t('Working day', 'Laborable'), (row) => mark(row.working)),
        ]}
      />
      <Listing<{ weeks: Week[] }, Week>
        narrow
        title={t(`Settlement in ${year}`, `Liquidaciones de ${year}`)}
        path={url`/v1/settlement/calendar?year=${year}`}
        page={({ weeks }) => ({ rows: weeks.filter((week) => week.collectionDay >= from) })}
        columns={[
          text(t('Deliveries', 'Entregas'), ({ period }) => `${period.from} – ${period.to}`),
          text(t('Invoices', 'Facturas'), (row) => row.invoiceDay),
          text(t('Payments', 'Pagos'), (row) => row.paymentDay),
          text(t('Collections', 'Cobros'), (row) => row.collectionDay),
        ]}
      />
      <Listing<{ products: Product[] }, Product>
        title={t('Listed products', 'Productos admitidos')}
        path="/v1/products"
        page={({ products }) => ({
          rows: products.toSorted((a, b) => a.code.localeCompare(b.code)),
        })}
        columns={[
          text(t('Product', 'Producto'), (row) => row.code),
          text(t('Segment', 'Segmento'), (row) => word(row.segment)),
          text(t('Trading', 'Negociación'), (row) => `${row.firstTrading} – ${row.lastTrading}`),
          text(t('Delivery', 'Entrega'), (row) => `${row.firstDelivery} – ${row.lastDelivery}`),
        ]}
      />
    </>
  )
}
