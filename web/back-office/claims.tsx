import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import { api } from '../frame/api.js'
import { t } from '../frame/preferences.js'
import { agent } from '../frame/session.js'
import { code, moment, prose, text } from '../parts/columns.js'
import { Choice, Field, Form, type Values } from '../parts/form.js'
import { Listing } from '../parts/listing.js'
import { bodyOf } from '../parts/typed.js'
import { choices } from '../parts/words.js'

type Claim = Record<'agent' | 'kind' | 'subject' | 'text' | 'submittedAt' | 'status', string> & {
  claim: number
  answer?: string
}

/** The fields that say what a claim of this kind is about. */
function Subject({ kind }: { kind: string }): JSX.Element | null {
  switch (kind) {
    case 'validation':
      return (
        <Field
          name="sequence"
          label={t('Report number', 'N.º de notificación')}
          inputMode="numeric"
          required
        />
      )
    case 'matching':
      return (
        <>
          <Field name="trade" label={t('Trade number', 'N.º de transacción')} inputMode="numeric" />
          <Field
            name="auction"
            label={t('or auction number', 'o n.º de subasta')}
            inputMode="numeric"
          />
        </>
      )
    case 'economic_results':
      return (
        <Field name="day" label={t('Trading day', 'Día de negociación')} type="date" required />
      )
    case 'billing':
      return <Field name="document" label={t('Invoice or note', 'Factura o nota')} required />
    default:
      return null
  }
}

export function Claims(): JSX.Element {
  const [kind, setKind] = useState('query')
  const submit = async (values: Values): Promise<void> => {
    await api('POST', '/v1/claims', {
      ...bodyOf(values, [], ['sequence', 'trade', 'auction']),
      agent: agent.value,
    })
    setKind('query')
  }
  return (
    <Listing<Claim>
      title={t('Claims and queries', 'Reclamaciones y consultas')}
      path="/v1/claims"
      field="claims"
      wide
      columns={[
        text(t('Number', 'Número'), 'claim'),
        text(t('Agent', 'Agente'), 'agent'),
        moment(t('Sent', 'Enviada'), 'submittedAt'),
        code(t('Kind', 'Tipo'), 'kind'),
        text(t('About', 'Asunto'), 'subject'),
        prose(t('Text', 'Texto'), 'text'),
        code(t('Status', 'Estado'), 'status'),
        prose(t('Answer', 'Respuesta'), 'answer'),
      ]}
    >
      <Form action={t('Send claim', 'Enviar reclamación')} submit={submit}>
        <Choice
          name="kind"
          label={t('Kind', 'Tipo')}
          options={choices(
            'query',
            'validation',
            'matching',
            'initial_limit',
            'economic_results',
            'billing',
          )}
          onChange={(event) => setKind(event.currentTarget.value)}
        />
        <Subject key={kind} kind={kind} />
        <Field name="text" label={t('Text', 'Texto')} size={70} required />
      </Form>
    </Listing>
  )
}
