import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import { url } from '../frame/api.js'
import { t } from '../frame/preferences.js'
import type { Column } from '../parts/table.js'
import { DayPicker, marketDay } from './days.js'
import { figures, Listing, text } from './listing.js'
import { word } from './words.js'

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
    text(t('Product', 'Producto'), (row) => row.product),
    figures(t('Reference, €/MWh', 'Referencia, €/MWh'), (row) => row.reference),
    figures(t('Last', 'Último'), (row) => row.last),
    text(t('Taken from', 'Origen'), (row) => word(row.lastSource)),
    figures(t('High', 'Máximo'), (row) => row.max),
    figures(t('Low', 'Mínimo'), (row) => row.min),
    figures(t('Volume, MWh', 'Volumen, MWh'), (row) => row.volume),
    figures(t('Auction', 'Subasta'), (row) => row.auctionPrice),
    figures(t('Auction, MWh', 'Subasta, MWh'), (row) => row.auctionVolume),
    figures(t('Spread, %', 'Diferencial, %'), (row) => row.spread),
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
    <Listing<{ prices: Prices[]; next?: number | null }, Prices>
      title={t('Session prices', 'Precios de la sesión')}
      path={chosen === marketDay() ? '/v1/prices/today' : url`/v1/prices?from=${chosen}`}
      page={({ prices, next }) => ({
        rows: prices.toSorted((a, b) => a.product.localeCompare(b.product)),
        next,
      })}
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
    <Listing<{ indices: Index[]; next: number | null }, Index>
      title={t('Indices', 'Índices')}
      path={url`/v1/indices?from=${from}&to=${to}`}
      page={({ indices, next }) => ({ rows: indices.toReversed(), next })}
      empty={t('No index was published for these days.', 'No se publicaron índices de estos días.')}
      tools={
        <>
          <DayPicker label={t('From', 'Desde')} day={from} choose={setFrom} />
          <DayPicker label={t('To', 'Hasta')} day={to} choose={setTo} />
        </>
      }
      columns={[
        text(t('Day', 'Día'), (row) => row.day),
        text(t('Index', 'Índice'), (row) => row.index),
        figures('€/MWh', (row) => row.price),
        figures(t('Volume, MWh', 'Volumen, MWh'), (row) => row.volume),
        figures(t('Revision', 'Revisión'), (row) => row.revision),
      ]}
    />
  )
}
