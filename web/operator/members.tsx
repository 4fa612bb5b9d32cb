import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import { api, url } from '../frame/api.js'
import { typedDecimal } from '../frame/format.js'
import { t } from '../frame/preferences.js'
import { actions, code, prose, text } from '../parts/columns.js'
import { Field, type Values } from '../parts/form.js'
import { Listing } from '../parts/listing.js'
import { word } from '../parts/words.js'
import { Command } from './command.js'
import { CodeChoice, Decimal, listOf, Tick } from './fields.js'
import { Standing } from './standing.js'

interface Member {
  readonly agent: string
  readonly legalName: string
  readonly eic: string
  readonly segments: string[]
  readonly portfolios: string[]
  readonly group: string
  readonly marketMaker: boolean
}

const SEGMENTS = ['spot', 'futures', 'auctions']
const PARTICULARS = [
  'legalName',
  'taxId',
  'address',
  'postCode',
  'town',
  'province',
  'country',
  'iban',
]

function admit(values: Values): Promise<unknown> {
  const row = {
    ...Object.fromEntries(['agent', 'eic', ...PARTICULARS].map((name) => [name, values[name]])),
    taxRate: typedDecimal(values.taxRate),
    segments: SEGMENTS.filter((segment) => segment in values),
  }
  return api('POST', '/v1/members', { rows: [row] })
}

function Admit(): JSX.Element {
  return (
    <Command label={t('Admit', 'Admitir')} submit={admit}>
      <Field name="agent" label={t('Agent', 'Agente')} required />
      <Field name="eic" label="EIC" required />
      {PARTICULARS.map((name) => (
        <Field name={name} label={word(name)} required />
      ))}
      <Decimal name="taxRate" label={`${word('taxRate')}, %`} defaultValue="21" />
      <div class="row whole">
        {SEGMENTS.map((segment) => (
          <Tick name={segment} label={word(segment)} />
        ))}
      </div>
    </Command>
  )
}

function Terms({ agent, eic, portfolios, group, marketMaker }: Member): JSX.Element {
  const submit = (values: Values): Promise<unknown> =>
    api('PUT', url`/v1/members/${agent}`, {
      eic: values.eic,
      portfolios:
        values.portfolios === portfolios.join(', ') ? undefined : listOf(values.portfolios),
      group: values.group ?? '',
      marketMaker: 'marketMaker' in values,
    })
  return (
    <Command label={t('Change', 'Cambiar')} subject={agent} submit={submit}>
      <Field name="eic" label="EIC" defaultValue={eic} />
      <Field name="group" label={t('Business group', 'Grupo empresarial')} defaultValue={group} />
      <Field
        name="portfolios"
        label={t('Portfolios, with commas', 'Carteras, con comas')}
        defaultValue={portfolios.join(', ')}
      />
      <Tick name="marketMaker" label={t('Market maker', 'Creador de mercado')} on={marketMaker} />
    </Command>
  )
}

function Segments({ agent, segments }: Member): JSX.Element {
  const others = SEGMENTS.filter((segment) => !segments.includes(segment))
  const path = ({ segment }: Values): string => url`/v1/members/${agent}/segments/${segment}`
  const label = t('Segment', 'Segmento')
  return (
    <>
      {segments.length > 0 && (
        <Command
          label={t('Withdraw', 'Dar de baja')}
          subject={agent}
          warning={t(
            'Its orders in the segment are cancelled.',
            'Se cancelan sus ofertas en el segmento.',
          )}
          submit={(values) => api('DELETE', path(values))}
        >
          <CodeChoice name="segment" label={label} codes={segments} />
        </Command>
      )}
      {others.length > 0 && (
        <Command
          label={t('Add a segment', 'Añadir segmento')}
          subject={agent}
          submit={(values) => api('PUT', path(values), {})}
        >
          <CodeChoice name="segment" label={label} codes={others} />
        </Command>
      )}
    </>
  )
}

export function Members(): JSX.Element {
  const [chosen, choose] = useState<Member>()
  return (
    <>
      <Listing<Member>
        title={t('Members', 'Miembros')}
        path="/v1/members"
        field="members"
        longPages
        wide
        keyOf={({ agent }) => agent}
        tools={<Admit />}
        columns={[
          text(t('Agent', 'Agente'), 'agent'),
          prose(word('legalName'), 'legalName'),
          text('EIC', 'eic'),
          text(t('Segments', 'Segmentos'), ({ segments }) => segments.map(word).join(', ')),
          code(t('Market maker', 'Creador de mercado'), (row) => (row.marketMaker ? 'yes' : 'no')),
          actions((row) => (
            <>
              <button aria-pressed={row.agent === chosen?.agent} onClick={() => choose(row)}>
                {t('Authorisations', 'Habilitaciones')}
              </button>
              <Terms {...row} />
              <Segments {...row} />
            </>
          )),
        ]}
      />
      {chosen && <Standing key={chosen.agent} agent={chosen.agent} />}
    </>
  )
}
