import type { JSX } from 'preact'
import { useEffect, useMemo, useState } from 'preact/hooks'
import type { BookOrder, Client, Product } from '../../proto/client/browser.js'
import { clockTime, figure } from '../frame/format.js'
import { t } from '../frame/preferences.js'
import { agent, isLive } from '../frame/session.js'
import { Panel } from '../parts/panel.js'
import { Table } from '../parts/table.js'
import { BookPanel, type PickOrder } from './book.js'
import { Chart } from './chart.js'
import { Feed } from './feed.js'
import { useRedraw } from './redraw.js'
import type { Print } from './tape.js'

const CHARTED_TRADES = 1000
const LISTED_TRADES = 50
const NO_PRINTS: readonly Print[] = []

interface TradesProps {
  readonly prints: readonly Print[]
  readonly error: Error | undefined
}

function Trades({ prints, error }: TradesProps): JSX.Element {
  return (
    <Panel title={t('Trades', 'Transacciones')} class="trades" error={error}>
      <Table
        rows={prints.slice(0, LISTED_TRADES)}
        keyOf={({ trade }) => trade}
        empty={t('No trades today.', 'Hoy no hay transacciones.')}
        columns={[
          { title: t('Time', 'Hora'), cell: ({ time }) => clockTime(time) },
          { title: t('Price', 'Precio'), figure: true, cell: ({ price }) => figure(price) },
          { title: t('Qty', 'Cant.'), figure: true, cell: ({ quantity }) => figure(quantity) },
        ]}
      />
    </Panel>
  )
}

interface MarketProps {
  readonly client: Client
  readonly product: Product
  readonly pick: PickOrder
}

/** The chosen product's book, chart and trades. Give it the product's code as its key. */
export function Market({ client, product, pick }: MarketProps): JSX.Element {
  const redraw = useRedraw()
  const [feed, setFeed] = useState<Feed<BookOrder>>()
  useEffect(() => {
    if (!isLive.value || !product.book) return undefined
    const next = new Feed(client, () => client.book(product.code), CHARTED_TRADES, redraw)
    const stop = client.on('event', redraw)
    setFeed(next)
    return () => {
      stop()
      next.close()
    }
  }, [client, isLive.value])
  const { prints = NO_PRINTS, error } = feed?.tape ?? {}
  const orders = client
    .openOrders({ agent: agent.value })
    .filter((order) => order.product === product.code)
  // Most changes to a book are not trades, and then these two are left as they are.
  const traded = useMemo(
    () => (
      <>
        <Chart prints={prints} />
        <Trades prints={prints} error={error} />
      </>
    ),
    [prints, error],
  )
  return (
    <>
      <BookPanel book={feed?.book} error={feed?.error} {...{ product, orders, pick }} />
      {traded}
    </>
  )
}
