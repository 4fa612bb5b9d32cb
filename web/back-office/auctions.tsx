import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import type { Client } from '../../proto/client/browser.js'
import { url, useApi } from '../frame/api.js'
import { clockTime, figure } from '../frame/format.js'
import { t } from '../frame/preferences.js'
import { agent } from '../frame/session.js'
import { code, figures, markup, text } from '../parts/columns.js'
import { Facts, Panel } from '../parts/panel.js'
import { type Column, Table } from '../parts/table.js'
import { word } from '../parts/words.js'
import { type Bid, bidColumns, type Outcome, outcomeColumns } from '../public/outcomes.js'

interface Crossing {
  readonly price?: string
  readonly quantity: number
}

type Auction = Record<'product' | 'kind' | 'stage' | 'method' | 'opensAt' | 'closesAt', string> & {
  readonly auction: number
  readonly open: boolean
  readonly randomClose: boolean
  readonly indicative?: Crossing
  readonly result?: Crossing
}

const MOST_SHOWN = 1000

function CallFacts({ of: call }: { of: Auction }): JSX.Element {
  const { indicative, result, stage } = call
  const terms = (crossing: Crossing | undefined): string =>
    crossing?.price === undefined
      ? t('Nothing crosses', 'No hay cruce')
      : `${figure(crossing.quantity)} × ${figure(crossing.price)} €/MWh`
  const shown = call.open
    ? terms(indicative)
    : t('Hidden in a closed call', 'Oculto en una subasta cerrada')
  const facts: [string, string][] = [
    [t('Stage', 'Estado'), word(stage)],
    [t('Method', 'Método'), word(call.method)],
    [
      call.randomClose ? t('Closes at random by', 'Cierre aleatorio hasta') : t('Closes', 'Cierre'),
      clockTime(call.closesAt),
    ],
  ]
  if (stage === 'open') facts.push([t('Indicative', 'Indicativo'), shown])
  if (result) facts.push([t('Result', 'Resultado'), terms(result)])
  return <Facts of={facts} />
}

function OwnOrders({ call, bids }: { call: Auction; bids: Bid[] }): JSX.Element | null {
  const path = call.result && url`/v1/auctions/${call.auction}/orders`
  const { data, error } = useApi<{ orders: (Outcome & { agent: string })[]; total: number }>(
    path,
    30_000,
  )
  const empty = t('You have no order in this auction.', 'No tiene ofertas en esta subasta.')
  if (error) return <p class="error">{error.message}</p>
  if (path === undefined) {
    const isCollecting = call.stage === 'open' || call.stage === 'held'
    return isCollecting ? (
      <Table columns={bidColumns()} rows={bids.slice(0, MOST_SHOWN)} empty={empty} />
    ) : null
  }
  return (
    <>
      <Table
        columns={outcomeColumns()}
        rows={data?.orders.filter((order) => order.agent === agent.value)}
        empty={empty}
      />
      {data && data.total > data.orders.length && (
        <p class="quiet">
          {t(
            `The first ${data.orders.length} of ${data.total}.`,
            `Las primeras ${data.orders.length} de ${data.total}.`,
          )}
        </p>
      )}
    </>
  )
}

function listColumns(
  shown: Auction | undefined,
  choose: (auction: number) => void,
): Column<Auction>[] {
  return [
    markup(t('Auction', 'Subasta'), (row) => (
      <button
        class={row === shown ? 'primary' : ''}
        aria-pressed={row === shown}
        onClick={() => choose(row.auction)}
      >
        {row.product}
      </button>
    )),
    figures(t('No.', 'N.º'), 'auction'),
    code(t('Kind', 'Tipo'), 'kind'),
    text(t('Call', 'Horario'), (row) =>
      [row.opensAt, row.closesAt].map((time) => clockTime(time).slice(0, 5)).join('–'),
    ),
    code(t('Stage', 'Estado'), 'stage'),
    figures('€/MWh', (row) => (row.result ?? row.indicative)?.price),
    figures(t('Quantity', 'Cantidad'), (row) => (row.result ?? row.indicative)?.quantity),
  ]
}

/** Open calls first, then results with trades, and the latest first among equals. */
function byInterest(first: Auction, second: Auction): number {
  const rank = ({ stage, result }: Auction): number =>
    stage === 'open' || stage === 'held' ? 2 : Math.sign(result?.quantity ?? 0)
  return (
    rank(second) - rank(first) ||
    Date.parse(second.opensAt) - Date.parse(first.opensAt) ||
    first.product.localeCompare(second.product)
  )
}

export function Auctions({ client }: { client: Client }): JSX.Element {
  const { data, error } = useApi<{ auctions: Auction[] }>('/v1/auctions', 1000)
  const [chosen, choose] = useState<number | undefined>(undefined)
  const auctions = data?.auctions.toSorted(byInterest)
  const shown = auctions?.find(({ auction }) => auction === chosen) ?? auctions?.at(0)
  const bids = client
    .openOrders({ agent: agent.value })
    .filter(({ product }) => product === shown?.product)
    .map((order) => ({ ...order, quantity: order.open, aon: order.type === 'aon' }))
  return (
    <div class="panels tall">
      <Panel title={t("Today's auctions", 'Subastas de hoy')} error={error}>
        <Table
          columns={listColumns(shown, choose)}
          rows={auctions}
          keyOf={({ auction }) => auction}
        />
      </Panel>
      {shown && (
        <Panel title={`${t('Auction', 'Subasta')} ${shown.auction}: ${shown.product}`}>
          <CallFacts of={shown} />
          <OwnOrders call={shown} bids={bids} />
        </Panel>
      )}
    </div>
  )
}
