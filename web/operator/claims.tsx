import type { JSX } from 'preact'
import { api, url } from '../frame/api.js'
import { t } from '../frame/preferences.js'
import { actions, code, moment, prose, text } from '../parts/columns.js'
import type { Values } from '../parts/form.js'
import { firstThose, Listing } from '../parts/listing.js'
import { Command } from './command.js'
import { CodeChoice, Minutes, numberOf, Reason } from './fields.js'

interface Claim {
  readonly claim: number
  readonly agent: string
  readonly kind: string
  readonly subject: string
  readonly auction?: number
  readonly text: string
  readonly submittedAt: string
  readonly status: string
  readonly answer?: string
}

/** The first changes nothing, so that no trade is undone unless the operator chooses it. */
function remediesFor({ auction, kind }: Claim): string[] {
  if (auction !== undefined) return ['none', 'repeat', 'annul']
  return kind === 'matching' || kind === 'validation' ? ['none', 'cancel'] : []
}

function Answer(claim: Claim): JSX.Element {
  const subject = `${claim.agent} (${claim.claim})`
  const remedies = remediesFor(claim)
  const isQuery = claim.kind === 'query'
  const field = <Reason name="answer" label={t('Answer', 'Respuesta')} />
  const answer = (upheld: boolean) => (values: Values) =>
    api('POST', url`/v1/claims/${claim.claim}/answer`, {
      ...values,
      upheld,
      minutes: numberOf(values.minutes),
    })
  const common = { subject, warning: t('The answer is final.', 'La respuesta es definitiva.') }
  return (
    <>
      <Command
        label={isQuery ? t('Answer', 'Responder') : t('Uphold', 'Estimar')}
        {...common}
        submit={answer(true)}
      >
        {field}
        {remedies.length > 0 && (
          <CodeChoice name="remedy" label={t('Remedy', 'Medida')} codes={remedies} />
        )}
        {claim.auction !== undefined && <Minutes defaultValue="5" />}
      </Command>
      {!isQuery && (
        <Command label={t('Dismiss', 'Desestimar')} {...common} submit={answer(false)}>
          {field}
        </Command>
      )}
    </>
  )
}

function statusOf({ kind, status }: Claim): string {
  return kind === 'query' && status !== 'open' ? t('Answered', 'Respondida') : status
}

export function Claims(): JSX.Element {
  return (
    <Listing<Claim>
      title={t('Claims', 'Reclamaciones')}
      path="/v1/claims"
      field="claims"
      longPages
      wide
      keyOf={({ claim }) => claim}
      arrange={firstThose(({ status }) => status === 'open')}
      columns={[
        text(t('No.', 'N.º'), 'claim'),
        moment(t('Time', 'Hora'), 'submittedAt'),
        text(t('Agent', 'Agente'), 'agent'),
        code(t('Kind', 'Tipo'), 'kind'),
        text(t('Subject', 'Objeto'), 'subject'),
        prose(t('Text', 'Texto'), 'text'),
        code(t('Status', 'Estado'), statusOf),
        prose(t('Answer', 'Respuesta'), 'answer'),
        actions((row) => row.status === 'open' && <Answer {...row} />),
      ]}
    />
  )
}
