import type { JSX } from 'preact'
import { api, download, url } from '../frame/api.js'
import { t } from '../frame/preferences.js'
import { actions, code, figures, text } from '../parts/columns.js'
import { Field, type Values } from '../parts/form.js'
import { Listing } from '../parts/listing.js'
import { attempt } from '../parts/notices.js'
import { Command } from './command.js'
import { AgentChoice, Amount, CodeChoice, Reason, withAmount } from './fields.js'

interface Document {
  readonly id: string
  readonly agent: string
  readonly kind: string
  readonly issued: string
  readonly due: string
  readonly total: string
}

type Note = Document & { readonly outstanding: string; readonly status: string }
type Invoice = Document & {
  readonly base: string
  readonly tax: string
  readonly rectifies: string | null
}

function Save({ label, path, name }: Record<'label' | 'path' | 'name', string>): JSX.Element {
  return <button onClick={() => attempt(() => download(path, name))}>{label}</button>
}

function Correct(): JSX.Element {
  const accounts = ['bank', 'fees', 'penalties', 'interest']
  return (
    <Command
      label={t('Charge or credit', 'Cargar o abonar')}
      warning={t(
        'The agent pays a positive amount, and collects a negative one, with its next note.',
        'El agente paga un importe positivo, y cobra uno negativo, en su próxima nota.',
      )}
      submit={(values) => api('POST', '/v1/settlement/corrections', withAmount(values))}
    >
      <AgentChoice />
      <Amount />
      <CodeChoice name="account" label={t('Account', 'Cuenta')} codes={accounts} />
      <Reason />
    </Command>
  )
}

export function Notes(): JSX.Element {
  return (
    <Listing<Note>
      title={t('Open notes', 'Notas pendientes')}
      path="/v1/settlement/notes"
      field="notes"
      wide
      keyOf={({ id }) => id}
      tools={<Correct />}
      columns={[
        text(t('Note', 'Nota'), 'id'),
        text(t('Agent', 'Agente'), 'agent'),
        code(t('Kind', 'Tipo'), 'kind'),
        text(t('Issued', 'Emisión'), 'issued'),
        text(t('Due', 'Vencimiento'), 'due'),
        figures('Total, €', 'total'),
        figures(t('Outstanding, €', 'Pendiente, €'), 'outstanding'),
        code(t('Status', 'Estado'), 'status'),
        actions(({ id }) => (
          <Save label={t('Page', 'Página')} path={url`/v1/notes/${id}/page`} name={`${id}.html`} />
        )),
      ]}
    />
  )
}

function isForFees({ kind }: Invoice): boolean {
  return kind === 'fees' || kind === 'penalty'
}

function Rectify(invoice: Invoice): JSX.Element {
  const { id, agent } = invoice
  const submit = (values: Values): Promise<unknown> => {
    const terms = withAmount(values)
    if (isForFees(invoice))
      return api('POST', url`/v1/fees/${agent}/invoices/${id}/rectifications`, terms)
    const energy = Number(values.energy ?? 0)
    return api('POST', '/v1/settlement/rectifications', { ...terms, agent, invoice: id, energy })
  }
  return (
    <Command
      label={t('Rectify', 'Rectificar')}
      subject={id}
      warning={t(
        'This issues an invoice for the difference before tax. A negative one reduces the original.',
        'Se emite una factura por la diferencia antes de impuestos. Si es negativa, reduce la original.',
      )}
      submit={submit}
    >
      <Amount />
      {!isForFees(invoice) && (
        <Field name="energy" type="number" label={t('Energy, MWh', 'Energía, MWh')} />
      )}
      <Reason />
    </Command>
  )
}

export function Invoices(): JSX.Element {
  return (
    <Listing<Invoice>
      title={t('Latest invoices', 'Últimas facturas')}
      path="/v1/invoices?order=newest&limit=200"
      field="entries"
      wide
      keyOf={({ id }) => id}
      columns={[
        text(t('Invoice', 'Factura'), 'id'),
        text(t('Agent', 'Agente'), 'agent'),
        code(t('Kind', 'Tipo'), 'kind'),
        text(t('Issued', 'Emisión'), 'issued'),
        figures('Base, €', 'base'),
        figures(t('Tax, €', 'Impuesto, €'), 'tax'),
        figures('Total, €', 'total'),
        text(t('Rectifies', 'Rectifica'), 'rectifies'),
        actions((row) => (
          <>
            <Save
              label={t('Page', 'Página')}
              path={url`/v1/invoices/${row.id}/page`}
              name={`${row.id}.html`}
            />
            <Save label="Facturae" path={url`/v1/invoices/${row.id}/xml`} name={`${row.id}.xsig`} />
            {row.rectifies === null && <Rectify {...row} />}
          </>
        )),
      ]}
    />
  )
}
