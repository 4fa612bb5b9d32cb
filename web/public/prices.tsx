import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import { url } from '../frame/api.js'
import { t } from '../frame/preferences.js'
import { code, figures, text } from '../parts/columns.js'
import { DayPicker, marketDay } from '../parts/days.js'
import { Listing } from '../parts/listing.js'
import type { Column } from '../parts/table.js'
import { word } from '../parts/words.js'

type Prices = Record<
  'reference' | 'last' | 'lastSource' | 'max' | 'min' | 'auctionPrice' | 'spread',
  string | null
> &
  Record<'volume' | 'auctionVolume', number> & {
    product: string
    closed?: boolean
    revision?: number
  }

interface Index {
  readonly index: string
  readonly day: string
  readonly price: string | null
  readonly volume: number
  readonly revision: number
}

const INDEX_DAYS = 30

function priceColumns(): Column<Prices>[] {
  return [
    text(t('Product', 'Producto'), 'product'),
    figures(t('Reference, €/MWh', 'Referencia, €/MWh'), 'reference'),
    figures(t('Last', 'Último'), 'last'),
    code(t('Taken from', 'Origen'), 'lastSource'),
    figures(t('High', 'Máximo'), 'max'),
    figures(t('Low', 'Mínimo'), 'min'),
    figures(t('Volume, MWh', 'Volumen, MWh'), 'volume'),
    figures(t('Auction', 'Subasta'), 'auctionPrice'),
    figures(t('Auction, MWh', 'Subasta, MWh'), 'auctionVolume'),
    figures(t('Spread, %', 'Diferencial, %'), 'spread'),
    text(t('Status', 'Estado'), ({ closed, revision = 1 }) => {
      if (closed === false) return word('provisional')
      return revision > 1
        ? t(`Revision ${revision}`, `Revisión ${revision}`)
        : t('Published', 'Publicado')
    }),
  ]
}

export function SessionPrices(): JSX.Element {
  const [chosen, choose] = useState(marketDay())
  return (
    <Listing<Prices>
      title={t('Session prices', 'Precios de la sesión')}
      path={chosen === marketDay() ? '/v1/prices/today' : url`/v1/prices?from=${chosen}`}
      field="prices"
      wide
      arrange={(rows) => rows.toSorted((a, b) => a.product.localeCompare(b.product))}
      columns={priceColumns()}
      empty={t('No prices for this day.', 'No hay precios de este día.')}
      tools={<DayPicker label={t('Session', 'Sesión')} day={chosen} choose={choose} />}
    />
  )
}

export function Indices(): JSX.Element {
  const [from, setFrom] = useState(marketDay(-INDEX_DAYS))
  const [to, setTo] = useState(marketDay(1))
  return (
    <Listing<Index>
      title={t('Indices', 'Índices')}
      path={url`/v1/indices?from=${from}&to=${to}`}
      field="indices"
      wide
      arrange={(rows) => rows.toReversed()}
      empty={t('No index was published for these days.', 'No se publicaron índices de estos días.')}
      tools={
        <>
          <DayPicker label={t('From', 'Desde')} day={from} choose={setFrom} />
          <DayPicker label={t('To', 'Hasta')} day={to} choose={setTo} />
        </>
      }
      columns={[
        text(t('Day', 'Día'), 'day'),
        text(t('Index', 'Índice'), 'index'),
        figures('€/MWh', 'price'),
        figures(t('Volume, MWh', 'Volumen, MWh'), 'volume'),
        figures(t('Revision', 'Revisión'), 'revision'),
      ]}
    />
  )
}
