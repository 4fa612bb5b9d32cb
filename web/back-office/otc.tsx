import type { JSX } from 'preact'
import type { OtcRegistration } from '../../proto/client/types.js'
import { api, url, useApi } from '../frame/api.js'
import { t } from '../frame/preferences.js'
import { session } from '../frame/session.js'
import { actions, code, figures, text } from '../parts/columns.js'
import { Action, Choice, Field, Form, type Values } from '../parts/form.js'
import { Listing } from '../parts/listing.js'
import { Panel } from '../parts/panel.js'
import { bodyOf } from '../parts/typed.js'

type Terms = Record<'product' | 'buyer' | 'seller' | 'price', string> & {
  quantity: string | number
}

function inWords({ product, buyer, seller, price, quantity }: Terms | Values): string {
  return t(
    `${buyer} buys ${quantity} MWh/day of ${product} from ${seller} at ${price} €/MWh.`,
    `${buyer} compra a ${seller} ${quantity} MWh/día de ${product} a ${price} €/MWh.`,
  )
}

function Answers({ trade }: { trade: OtcRegistration }): JSX.Element | null {
  const { id, status, step, awaiting } = trade
  const button = (verb: string, label: string): JSX.Element => (
    <Action
      key={label}
      label={label}
      confirm={`${id}: ${inWords(trade)}`}
      run={() => api('POST', url`/v1/otc/${id}/${verb}`, {})}
    />
  )
  const isAsked = session.value?.role === 'agent' && session.value.agents.includes(awaiting)
  if (status === 'cancelled' || step === 'awaiting_ccp') return null
  if (isAsked) {
    return (
      <>
        {status === 'pending'
          ? button('confirm', t('Confirm', 'Confirmar'))
          : button('cancel', t('Agree to cancel', 'Aceptar anulación'))}
        {button('refuse', t('Refuse', 'Rechazar'))}
      </>
    )
  }
  if (status === 'pending') return button('cancel', t('Withdraw', 'Retirar'))
  return step === 'cancellation_requested'
    ? null
    : button('cancel', t('Ask to cancel', 'Pedir anulación'))
}

export function OtcTrades(): JSX.Element {
  const products = useApi<{ products: { code: string }[] }>('/v1/products', 60_000).data?.products
  const codes = products?.map(({ code }) => code).sort() ?? []
  const submit = async (values: Values): Promise<unknown> =>
    api('POST', '/v1/otc', bodyOf(values, ['price'], ['quantity']))
  return (
    <>
      <Panel title={t('Register an OTC trade', 'Registrar una operación OTC')} class="wide">
        <Form action={t('Register', 'Registrar')} submit={submit} confirm={inWords}>
          <Choice
            name="product"
            label={t('Product', 'Producto')}
            options={['', ...codes]}
            required
          />
          <Field name="buyer" label={t('Buyer', 'Comprador')} required />
          <Field name="seller" label={t('Seller', 'Vendedor')} required />
          <Field
            name="price"
            label={t('Price, €/MWh', 'Precio, €/MWh')}
            inputMode="decimal"
            size={10}
            required
          />
          <Field
            name="quantity"
            label={t('MWh/day', 'MWh/día')}
            inputMode="numeric"
            size={10}
            required
          />
          <Field name="reference" label={t('Your reference', 'Su referencia')} />
        </Form>
      </Panel>
      <Listing<OtcRegistration>
        title={t("Today's OTC trades", 'Operaciones OTC de hoy')}
        path="/v1/otc"
        field="registrations"
        wide
        keyOf={({ id }) => id}
        columns={[
          text(t('Number', 'Número'), 'id'),
          text(t('Product', 'Producto'), 'product'),
          text(t('Buyer', 'Comprador'), 'buyer'),
          text(t('Seller', 'Vendedor'), 'seller'),
          figures('€/MWh', 'price'),
          figures(t('MWh/day', 'MWh/día'), 'quantity'),
          text(t('Reference', 'Referencia'), 'reference'),
          text(t('Broker', 'Bróker'), 'broker'),
          code(t('Status', 'Estado'), 'status'),
          code(t('Last step', 'Último paso'), 'step'),
          text(t('Awaits', 'Espera a'), 'awaiting'),
          actions((row) => <Answers trade={row} />),
        ]}
      />
    </>
  )
}
