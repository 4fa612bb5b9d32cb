import type { JSX } from 'preact'
import { api } from '../frame/api.js'
import { t } from '../frame/preferences.js'
import { figures, moment, text } from '../parts/columns.js'
import { Field } from '../parts/form.js'
import { Listing } from '../parts/listing.js'
import { Command } from './command.js'
import { AgentChoice, Amount, Moment, withAmount } from './fields.js'

type Transfer = Record<'agent' | 'amount' | 'reference', string> & { readonly number: number }

function RecordPayment(): JSX.Element {
  const submit = async (values: Record<string, string>): Promise<void> => {
    const rows = [withAmount(values)]
    const { repeated } = await api<{ repeated: number }>('POST', '/v1/payments', { rows })
    if (repeated > 0)
      throw new Error(t('That payment was already recorded.', 'Ese pago ya estaba anotado.'))
  }
  return (
    <Command
      label={t('Record a payment', 'Anotar un pago')}
      warning={t('A recorded payment cannot be removed.', 'Un pago anotado no se puede borrar.')}
      submit={submit}
    >
      <AgentChoice />
      <Amount />
      <Field name="reference" label={t("Bank's reference", 'Referencia del banco')} required />
      <Moment name="receivedAt" label={t('Received, if not now', 'Recibido, si no es ahora')} />
    </Command>
  )
}

export function Payments(): JSX.Element {
  return (
    <Listing<Transfer & { receivedAt: string }>
      title={t('Payments received', 'Pagos recibidos')}
      path="/v1/payments"
      field="payments"
      longPages
      keyOf={(row) => row.number}
      arrange={(rows) => rows.toReversed()}
      tools={<RecordPayment />}
      columns={[
        moment(t('Received', 'Recibido'), 'receivedAt'),
        text(t('Agent', 'Agente'), 'agent'),
        text(t('Reference', 'Referencia'), 'reference'),
        figures(t('Amount, €', 'Importe, €'), 'amount'),
      ]}
    />
  )
}

export function PaymentOrders(): JSX.Element {
  return (
    <Listing<Transfer & Record<'iban' | 'valueDate', string>>
      title={t('Payments to make', 'Órdenes de pago')}
      path="/v1/payment-orders"
      field="orders"
      longPages
      keyOf={(row) => row.number}
      arrange={(rows) => rows.toReversed()}
      columns={[
        text(t('Value date', 'Fecha valor'), 'valueDate'),
        text(t('Agent', 'Agente'), 'agent'),
        text('IBAN', 'iban'),
        text(t('Reference', 'Referencia'), 'reference'),
        figures(t('Amount, €', 'Importe, €'), 'amount'),
      ]}
    />
  )
}

export function Defaults(): JSX.Element {
  return (
    <>
      <Listing<Record<'agent' | 'note' | 'since' | 'interest' | 'toSettle', string>>
        title={t('Defaults', 'Impagos')}
        path="/v1/settlement/defaults"
        field="defaults"
        columns={[
          text(t('Agent', 'Agente'), 'agent'),
          text(t('Note', 'Nota'), 'note'),
          text(t('Since', 'Desde'), 'since'),
          figures(t('Interest, €', 'Intereses, €'), 'interest'),
          figures(t('To settle, €', 'Para saldar, €'), 'toSettle'),
        ]}
      />
      <Listing<Record<'agent' | 'cureBy', string>>
        title={t('Shortfalls of guarantees', 'Déficits de garantías')}
        path="/v1/settlement/defaults"
        field="shortfalls"
        columns={[
          text(t('Agent', 'Agente'), 'agent'),
          text(t('Make good by', 'Reponer hasta'), 'cureBy'),
        ]}
      />
    </>
  )
}
