import type { JSX } from 'preact'
import { api, url, useApi } from '../frame/api.js'
import { t } from '../frame/preferences.js'
import { actions, code, prose, text } from '../parts/columns.js'
import { Action, Field, type Values } from '../parts/form.js'
import { Listing } from '../parts/listing.js'
import { Panel } from '../parts/panel.js'
import { Command } from './command.js'
import { answerOf, CodeChoice, Reason, Tick } from './fields.js'

interface Days {
  readonly from: string | null
  readonly to: string | null
}

interface Disqualification extends Days {
  readonly id: number
  readonly segment?: string
  readonly area?: string
  readonly reason: string
}

const AREAS = ['PVB', 'TVB', 'AVB']

function DayFields(): JSX.Element {
  return (
    <>
      <Field name="from" type="date" label={t('From, if not today', 'Desde, si no es hoy')} />
      <Field name="to" type="date" label={t('To, if it ends', 'Hasta, si termina')} />
    </>
  )
}

function losesOrders(): string {
  return t(
    'Orders that it may no longer hold are cancelled.',
    'Se cancelan las ofertas que ya no pueda mantener.',
  )
}

function Authorisations({ agent, eic }: { agent: string; eic: string }): JSX.Element {
  const byArea = (values: Values): Promise<unknown> =>
    api('POST', '/v1/authorisations', { rows: [{ ...values, eic }] })
  const byCcp = (values: Values): Promise<unknown> =>
    api('POST', '/v1/ccp-authorisations', {
      rows: [{ ...values, eic, authorised: answerOf(values.authorised) }],
    })
  const common = { subject: agent, warning: losesOrders() }
  return (
    <>
      <Listing<Days & { area: string; level: string }>
        title={`${t('Authorisations', 'Habilitaciones')}: ${agent}`}
        path={url`/v1/authorisations/${eic}`}
        field="authorisations"
        tools={
          <Command label={t('Authorise', 'Habilitar')} {...common} submit={byArea}>
            <CodeChoice name="area" label={t('Area', 'Área')} codes={AREAS} />
            <CodeChoice
              name="level"
              label={t('Level', 'Nivel')}
              codes={['full', 'partial', 'none']}
            />
            <DayFields />
          </Command>
        }
        columns={[
          text(t('Area', 'Área'), 'area'),
          code(t('Level', 'Nivel'), 'level'),
          text(t('From', 'Desde'), 'from'),
          text(t('To', 'Hasta'), 'to'),
        ]}
      />
      <Listing<Days>
        title={`${t('Cleared by the CCP', 'Autorización de la ECC')}: ${agent}`}
        path={url`/v1/ccp-authorisations/${eic}`}
        field="days"
        tools={
          <Command label={t("Enter the CCP's word", 'Anotar decisión')} {...common} submit={byCcp}>
            <DayFields />
            <CodeChoice
              name="authorised"
              label={t('Authorised', 'Autorizado')}
              codes={['yes', 'no']}
            />
          </Command>
        }
        columns={[
          text(t('From', 'Desde'), ({ from }) => from ?? t('Admission', 'El alta')),
          text(t('To', 'Hasta'), ({ to }) => to ?? t('No end', 'Sin fin')),
        ]}
      />
    </>
  )
}

function Disqualifications({ agent }: { agent: string }): JSX.Element {
  const path = url`/v1/members/${agent}/disqualifications`
  const all = t('All', 'Todos')
  return (
    <Listing<Disqualification>
      title={`${t('Disqualifications', 'Inhabilitaciones')}: ${agent}`}
      path={path}
      field="disqualifications"
      wide
      keyOf={({ id }) => id}
      tools={
        <Command
          label={t('Disqualify', 'Inhabilitar')}
          subject={agent}
          warning={losesOrders()}
          submit={(values) => api('POST', path, { ...values, announce: 'announce' in values })}
        >
          <Reason />
          <CodeChoice
            name="segment"
            label={t('Segment', 'Segmento')}
            codes={['spot', 'futures', 'auctions']}
            blank={all}
          />
          <CodeChoice
            name="area"
            label={t('Area', 'Área')}
            codes={AREAS}
            blank={t('All', 'Todas')}
          />
          <DayFields />
          <Tick name="announce" label={t('Tell all agents', 'Avisar a todos los agentes')} />
        </Command>
      }
      columns={[
        code(t('Segment', 'Segmento'), ({ segment }) => segment ?? all),
        text(t('Area', 'Área'), ({ area }) => area ?? t('All', 'Todas')),
        text(t('From', 'Desde'), 'from'),
        text(t('To', 'Hasta'), 'to'),
        prose(t('Reason', 'Motivo'), 'reason'),
        actions(({ id }) => (
          <Action
            label={t('Lift', 'Levantar')}
            confirm={t(
              `Lift this disqualification of ${agent}?`,
              `¿Levantar esta inhabilitación de ${agent}?`,
            )}
            run={() => api('DELETE', `${path}/${id}`)}
          />
        )),
      ]}
    />
  )
}

/** Where and when one member may trade. */
export function Standing({ agent }: { agent: string }): JSX.Element {
  const eic = useApi<{ eic: string }>(url`/v1/members/${agent}`).data?.eic
  return (
    <>
      {eic && <Authorisations agent={agent} eic={eic} />}
      {eic === '' && (
        <Panel title={`${t('Authorisations', 'Habilitaciones')}: ${agent}`} class="wide">
          <p class="quiet">
            {t('Give this agent an EIC first.', 'Asigne antes un EIC a este agente.')}
          </p>
        </Panel>
      )}
      <Disqualifications agent={agent} />
    </>
  )
}
