import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import { api } from '../frame/api.js'
import { dateAndTime } from '../frame/format.js'
import { t } from '../frame/preferences.js'
import { agent } from '../frame/session.js'
import { Choice, Field, Form, type Values } from '../parts/form.js'
import { Listing, prose, text } from '../public/listing.js'
import { choices, word } from '../public/words.js'
import { bodyOf } from './typed.js'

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
    <Listing<{ claims: Claim[]; next: number | null }, Claim>
      title={t('Claims and queries', 'Reclamaciones y consultas')}
      path="/v1/claims"
      page={({ claims: rows, next }) => ({ rows, next })}
      columns={[
        text(t('Number', 'Número'), (row) => row.claim),
        text(t('Agent', 'Agente'), (row) => row.agent),
        text(t('Sent', 'Enviada'), (row) => dateAndTime(row.submittedAt)),
        text(t('Kind', 'Tipo'), (row) => word(row.kind)),
        text(t('About', 'Asunto'), (row) => row.subject),
        prose(t('Text', 'Texto'), (row) => row.text),
        text(t('Status', 'Estado'), (row) => word(row.status)),
        prose(t('Answer', 'Respuesta'), (row) => row.answer),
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
