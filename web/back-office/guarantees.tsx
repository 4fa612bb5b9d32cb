import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import { api, url, useApi } from '../frame/api.js'
import { figure } from '../frame/format.js'
import { t } from '../frame/preferences.js'
import { agent } from '../frame/session.js'
import { code, figures, moment, text } from '../parts/columns.js'
import { Choice, Field, Form, type Values } from '../parts/form.js'
import { Listing } from '../parts/listing.js'
import { Facts, Panel } from '../parts/panel.js'
import { type Column, Table } from '../parts/table.js'
import { bodyOf } from '../parts/typed.js'
import { choices, yesOrNo } from '../parts/words.js'

type Terms = { readonly id: string } & Partial<
  Record<'kind' | 'amount' | 'account' | 'expires', string>
>
type Guarantee = Terms & { inForce: boolean; replaceBy?: string; countsUntil?: string }
type Request = Terms & { request: number; agent: string; action: string; requestedAt: string }
type Holdings = Record<'spot' | 'auctions' | 'cashRequired', string> & { guarantees: Guarantee[] }

function termColumns(): Column<Terms>[] {
  return [
    text(t('Reference', 'Referencia'), 'id'),
    code(t('Instrument', 'Instrumento'), 'kind'),
    code(t('Account', 'Cuenta'), 'account'),
    figures(t('Amount, €', 'Importe, €'), 'amount'),
    text(t('Expires', 'Vence'), 'expires'),
  ]
}

function RequestForm(): JSX.Element {
  const [action, setAction] = useState('register')
  const isNew = action === 'register'
  const submit = async (values: Values): Promise<void> => {
    await api('POST', '/v1/guarantee-requests', {
      ...bodyOf(values, ['amount']),
      agent: agent.value,
    })
    setAction('register')
  }
  return (
    <Form action={t('Send request', 'Enviar solicitud')} submit={submit}>
      <Choice
        name="action"
        label={t('Request', 'Solicitud')}
        options={choices('register', 'change', 'assign', 'return')}
        onChange={(event) => setAction(event.currentTarget.value)}
      />
      <Field name="id" label={t('Reference', 'Referencia')} required />
      {isNew && (
        <Choice
          name="kind"
          label={t('Instrument', 'Instrumento')}
          options={choices('cash', 'bank_guarantee', 'credit_line', 'surety_insurance')}
        />
      )}
      {(isNew || action === 'assign') && (
        <Choice
          name="account"
          label={t('Account', 'Cuenta')}
          options={choices('spot', 'auctions', 'unassigned')}
        />
      )}
      {(isNew || action === 'change') && (
        <>
          <Field
            name="amount"
            label={t('Amount, €', 'Importe, €')}
            inputMode="decimal"
            required={isNew}
          />
          <Field name="expires" label={t('Expires', 'Vence')} type="date" />
        </>
      )}
    </Form>
  )
}

export function Guarantees(): JSX.Element {
  const { data, error } = useApi<Holdings>(url`/v1/guarantees/${agent.value}`)
  return (
    <>
      <Panel title={t('Guarantees', 'Garantías')} class="wide" error={error}>
        <Facts
          of={[
            [t('For Spot, €', 'Para contado, €'), figure(data?.spot)],
            [t('For auctions, €', 'Para subastas, €'), figure(data?.auctions)],
            [
              t('Cash that ratings call for, €', 'Efectivo exigido por calificación, €'),
              figure(data?.cashRequired),
            ],
          ]}
        />
        <Table<Guarantee>
          rows={data?.guarantees}
          columns={[
            ...termColumns(),
            text(t('Counts until', 'Computa hasta'), 'countsUntil'),
            text(t('Replace by', 'Sustituir hasta el'), 'replaceBy'),
            text(t('In force', 'En vigor'), (row) => yesOrNo(row.inForce)),
          ]}
        />
      </Panel>
      <Listing<Request>
        title={t('Requests to the operator', 'Solicitudes al operador')}
        path="/v1/guarantee-requests"
        field="requests"
        wide
        arrange={(rows) => rows.filter((row) => row.agent === agent.value)}
        empty={t('No request is waiting.', 'No hay solicitudes pendientes.')}
        columns={[
          moment(t('Sent', 'Enviada'), 'requestedAt'),
          code(t('Request', 'Solicitud'), 'action'),
          ...termColumns(),
        ]}
      >
        <RequestForm />
      </Listing>
    </>
  )
}
