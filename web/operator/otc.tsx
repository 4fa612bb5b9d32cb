import type { JSX } from 'preact'
import { api, url } from '../frame/api.js'
import { typedDecimal } from '../frame/format.js'
import { t } from '../frame/preferences.js'
import { actions, clock, code, figures, text } from '../parts/columns.js'
import { Action, Field, type Values } from '../parts/form.js'
import { firstThose, Listing } from '../parts/listing.js'
import { Command } from './command.js'
import { AgentChoice, Decimal, ProductChoice } from './fields.js'

interface Registration {
  readonly id: string
  readonly status: string
  readonly step: string
  readonly product: string
  readonly buyer: string
  readonly seller: string
  readonly price: string
  readonly quantity: number
  readonly submittedAt: string
}

function Register(): JSX.Element {
  const submit = (values: Values): Promise<unknown> =>
    api('POST', '/v1/otc', {
      ...values,
      price: typedDecimal(values.price),
      quantity: Number(values.quantity),
    })
  return (
    <Command
      label={t('Register a trade', 'Registrar transacción')}
      warning={t('It binds both parties.', 'Obliga a ambas partes.')}
      submit={submit}
    >
      <AgentChoice name="buyer" label={t('Buyer', 'Comprador')} />
      <AgentChoice name="seller" label={t('Seller', 'Vendedor')} />
      <ProductChoice />
      <Decimal name="price" label={t('Price, €/MWh', 'Precio, €/MWh')} />
      <Field name="quantity" type="number" min={1} label={t('MWh/day', 'MWh/día')} required />
      <Field name="reference" label={t('Reference', 'Referencia')} />
    </Command>
  )
}

function Steps({ id, status, step }: Registration): JSX.Element | null {
  const offer = (label: string, verb: string, body = {}): JSX.Element => (
    <Action
      key={label}
      label={label}
      confirm={t(`${label}: ${id}?`, `¿${label}: ${id}?`)}
      run={() => api('POST', url`/v1/otc/${id}/${verb}`, body)}
    />
  )
  if (status === 'cancelled') return null
  if (step === 'awaiting_ccp') {
    return (
      <>
        {offer(t('The CCP cancels', 'La ECC cancela'), 'decide', { viable: true })}
        {offer(t('The CCP refuses', 'La ECC deniega'), 'decide', { viable: false })}
      </>
    )
  }
  return (
    <>
      {status === 'pending' && offer(t('Confirm', 'Confirmar'), 'confirm')}
      {offer(t('Cancel the trade', 'Cancelar la transacción'), 'cancel')}
    </>
  )
}

export function OtcTrades(): JSX.Element {
  return (
    <Listing<Registration>
      title={t('OTC trades', 'Transacciones OTC')}
      path="/v1/otc"
      field="registrations"
      longPages
      wide
      keyOf={({ id }) => id}
      arrange={firstThose(({ step }) => step === 'awaiting_ccp')}
      tools={<Register />}
      columns={[
        text(t('No.', 'N.º'), 'id'),
        clock(t('Time', 'Hora'), 'submittedAt'),
        text(t('Product', 'Producto'), 'product'),
        text(t('Buyer', 'Comprador'), 'buyer'),
        text(t('Seller', 'Vendedor'), 'seller'),
        figures('€/MWh', 'price'),
        figures(t('MWh/day', 'MWh/día'), 'quantity'),
        code(t('Status', 'Estado'), 'status'),
        code(t('Last step', 'Último paso'), 'step'),
        actions((row) => <Steps {...row} />),
      ]}
    />
  )
}
