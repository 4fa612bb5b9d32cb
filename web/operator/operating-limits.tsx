import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import { api, url } from '../frame/api.js'
import { t } from '../frame/preferences.js'
import { actions, figures, text } from '../parts/columns.js'
import { Listing } from '../parts/listing.js'
import { Command } from './command.js'
import { AgentChoice, Amount, Reason, withAmount } from './fields.js'
import { Guarantees, RegisterGuarantee } from './guarantees.js'

interface Limit {
  readonly agent: string
  readonly limit: string
  readonly used: string
  readonly free: string
  readonly initialLimit?: { amount: string }
}

function Requirement({ agent }: Limit): JSX.Element {
  const path = url`/v1/operating-limits/${agent}/complementary-requirement`
  return (
    <Command
      label={t('Complementary requirement', 'Requerimiento complementario')}
      subject={agent}
      warning={t(
        'It comes off the Operating Limit at once. 0 lifts it.',
        'Se resta del Límite Operativo de inmediato. Con 0 se retira.',
      )}
      submit={(values) => api('PUT', path, withAmount(values))}
    >
      <Amount />
      <Reason />
    </Command>
  )
}

export function OperatingLimits(): JSX.Element {
  const [chosen, choose] = useState<string>()
  return (
    <>
      <Listing<Limit>
        title={t('Operating Limits', 'Límites Operativos')}
        path="/v1/operating-limits"
        field="limits"
        wide
        keyOf={({ agent }) => agent}
        tools={
          <>
            <Command
              label={t('Find guarantees', 'Buscar garantías')}
              submit={async ({ agent }) => choose(agent)}
            >
              <AgentChoice />
            </Command>
            <RegisterGuarantee />
          </>
        }
        columns={[
          text(t('Agent', 'Agente'), 'agent'),
          figures(t('Limit, €', 'Límite, €'), 'limit'),
          figures(t('Used, €', 'Usado, €'), 'used'),
          figures(t('Free, €', 'Libre, €'), 'free'),
          figures(t('Initial, €', 'Inicial, €'), (row) => row.initialLimit?.amount),
          actions((row) => (
            <>
              <button aria-pressed={row.agent === chosen} onClick={() => choose(row.agent)}>
                {t('Guarantees', 'Garantías')}
              </button>
              <Requirement {...row} />
            </>
          )),
        ]}
      />
      {chosen !== undefined && <Guarantees key={chosen} agent={chosen} />}
    </>
  )
}
