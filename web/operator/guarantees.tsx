import type { JSX } from 'preact'
import { api, url } from '../frame/api.js'
import { t } from '../frame/preferences.js'
import { actions, code, figures, text } from '../parts/columns.js'
import { Action, Field } from '../parts/form.js'
import { Listing } from '../parts/listing.js'
import { Command } from './command.js'
import { AgentChoice, Amount, CodeChoice, Reason, withAmount } from './fields.js'

interface Guarantee {
  readonly id: string
  readonly kind?: string
  readonly amount?: string
  readonly account?: string
  readonly expires?: string
}

type Held = Guarantee & { readonly rating?: string; readonly inForce: boolean }
type Wish = Guarantee & {
  readonly request: number
  readonly agent: string
  readonly action: string
}

const KINDS = ['cash', 'bank_guarantee', 'credit_line', 'surety_insurance']
const ACCOUNTS = ['spot', 'auctions', 'unassigned']
const RATINGS = ['investment_grade', 'one_below', 'two_below', 'unacceptable']

function Rating({ blank }: { blank?: string }): JSX.Element {
  return (
    <CodeChoice name="rating" label={t('Rating', 'Calificación')} codes={RATINGS} blank={blank} />
  )
}

export function RegisterGuarantee(): JSX.Element {
  return (
    <Command
      label={t('Register a guarantee', 'Registrar garantía')}
      warning={t(
        'It replaces any guarantee of the agent with the same reference.',
        'Sustituye a la garantía del agente que tenga la misma referencia.',
      )}
      submit={(values) => api('POST', '/v1/guarantees', { rows: [withAmount(values)] })}
    >
      <AgentChoice />
      <Field name="id" label={t('Reference', 'Referencia')} required />
      <Amount />
      <CodeChoice name="kind" label={t('Kind', 'Tipo')} codes={KINDS} />
      <CodeChoice name="account" label={t('Account', 'Cuenta')} codes={ACCOUNTS} />
      <Field name="expires" type="date" label={t('Expires', 'Vence')} />
      <Rating blank="" />
    </Command>
  )
}

function HeldActions({ agent, id, kind }: Held & { agent: string }): JSX.Element {
  const path = url`/v1/guarantees/${agent}/${id}`
  return (
    <>
      <Action
        label={t('Return', 'Devolver')}
        confirm={t(`Return ${id} to ${agent}?`, `¿Devolver ${id} a ${agent}?`)}
        run={() => api('DELETE', path)}
      />
      {kind !== 'cash' && (
        <Command
          label={t('Rate', 'Calificar')}
          subject={id}
          submit={(values) => api('PUT', `${path}/rating`, values)}
        >
          <Rating />
        </Command>
      )}
    </>
  )
}

export function Guarantees({ agent }: { agent: string }): JSX.Element {
  return (
    <Listing<Held>
      title={`${t('Guarantees', 'Garantías')}: ${agent}`}
      path={url`/v1/guarantees/${agent}`}
      field="guarantees"
      wide
      keyOf={({ id }) => id}
      columns={[
        text(t('Reference', 'Referencia'), 'id'),
        code(t('Kind', 'Tipo'), 'kind'),
        figures(t('Amount, €', 'Importe, €'), 'amount'),
        code(t('Account', 'Cuenta'), 'account'),
        text(t('Expires', 'Vence'), 'expires'),
        code(t('Rating', 'Calificación'), 'rating'),
        code(t('In force', 'Vigente'), ({ inForce }) => (inForce ? 'yes' : 'no')),
        actions((row) => <HeldActions {...row} agent={agent} />),
      ]}
    />
  )
}

function Decide({ request, agent, id }: Wish): JSX.Element {
  const subject = `${agent}, ${id}`
  const decide = (accept: boolean) => (values: object) =>
    api('POST', url`/v1/guarantee-requests/${request}/decide`, { ...values, accept })
  return (
    <>
      <Command label={t('Accept', 'Aceptar')} subject={subject} submit={decide(true)}>
        <Rating blank="" />
      </Command>
      <Command label={t('Deny', 'Denegar')} subject={subject} submit={decide(false)}>
        <Reason />
      </Command>
    </>
  )
}

export function GuaranteeRequests(): JSX.Element {
  return (
    <Listing<Wish>
      title={t('Guarantee requests', 'Solicitudes de garantías')}
      path="/v1/guarantee-requests"
      field="requests"
      wide
      keyOf={({ request }) => request}
      columns={[
        text(t('Agent', 'Agente'), 'agent'),
        code(t('Request', 'Solicitud'), 'action'),
        text(t('Reference', 'Referencia'), 'id'),
        code(t('Kind', 'Tipo'), 'kind'),
        figures(t('Amount, €', 'Importe, €'), 'amount'),
        code(t('Account', 'Cuenta'), 'account'),
        text(t('Expires', 'Vence'), 'expires'),
        actions((row) => <Decide {...row} />),
      ]}
    />
  )
}
