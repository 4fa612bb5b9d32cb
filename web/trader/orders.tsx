import type { JSX } from 'preact'
import type { Client, Order } from '../../proto/client/browser.js'
import { figure } from '../frame/format.js'
import { t } from '../frame/preferences.js'
import { agent } from '../frame/session.js'
import { Action, mayAct } from '../parts/form.js'
import { tell } from '../parts/notices.js'
import { Panel } from '../parts/panel.js'
import { Table } from '../parts/table.js'
import { useRedrawOn } from './redraw.js'
import { sideWord, termsInWords, typeWord, validityWord } from './words.js'

const LISTED_ORDERS = 100

interface OrdersProps {
  readonly client: Client
  /** This product's orders come first, so that any order can be brought into the list. */
  readonly chosen: string | undefined
  readonly modify: (order: Order) => void
}

async function cancelAll(client: Client): Promise<void> {
  const { cancelled, left } = await client.cancelAll({ agent: agent.value })
  tell(`${t('Orders cancelled', 'Ofertas canceladas')}: ${cancelled}.`)
  if (left > 0)
    tell(
      `${t('Left in an auction that is matching', 'Siguen en una subasta en casación')}: ${left}.`,
      true,
    )
}

export function Orders({ client, chosen, modify }: OrdersProps): JSX.Element {
  useRedrawOn(client, 'event')
  const own = { agent: agent.value }
  const rank = ({ product }: Order): number => (product === chosen ? 0 : 1)
  const orders = client
    .openOrders(own)
    .sort((one, other) => rank(one) - rank(other) || other.number - one.number)
  const shown = orders.slice(0, LISTED_ORDERS)
  const buttons = (order: Order): JSX.Element => (
    <>
      <button disabled={!mayAct()} onClick={() => modify(order)}>
        {t('Modify', 'Modificar')}
      </button>
      <Action
        label={t('Cancel', 'Cancelar')}
        confirm={`${t('Cancel this order?', '¿Cancelar esta oferta?')} ${termsInWords({ ...order, quantity: order.open })}.`}
        run={() => client.cancel(order.id, own)}
      />
    </>
  )
  const tools = (
    <>
      {client.killSwitchEngaged(own) && (
        <span class="tag error">{t('Kill switch on', 'Bloqueo activado')}</span>
      )}
      <span class="quiet">
        {shown.length < orders.length &&
          `${shown.length} ${t('of', 'de')} ${figure(orders.length)}`}
      </span>
      <Action
        label={t('Cancel all', 'Cancelar todas')}
        confirm={t(
          'Cancel all of your orders, in every product?',
          '¿Cancelar todas sus ofertas, en todos los productos?',
        )}
        run={() => cancelAll(client)}
      />
    </>
  )
  return (
    <Panel title={t('Own orders', 'Mis ofertas')} class="orders" tools={tools}>
      <Table
        rows={shown}
        keyOf={({ number }) => number}
        empty={t('No open orders.', 'No hay ofertas abiertas.')}
        columns={[
          { title: t('Product', 'Producto'), cell: ({ product }) => product },
          {
            title: t('Side', 'Sentido'),
            cell: ({ side }) => <span class={side}>{sideWord(side)}</span>,
          },
          { title: t('Type', 'Tipo'), cell: ({ type }) => typeWord(type) },
          { title: t('Validity', 'Validez'), cell: ({ validity }) => validityWord(validity) },
          { title: t('Price', 'Precio'), figure: true, cell: ({ price }) => figure(price) },
          { title: t('Open', 'Resto'), figure: true, cell: ({ open }) => figure(open) },
          { title: t('Filled', 'Casado'), figure: true, cell: ({ filled }) => figure(filled) },
          { title: t('Actions', 'Acciones'), figure: true, cell: buttons },
        ]}
      />
    </Panel>
  )
}
