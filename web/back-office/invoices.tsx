import type { JSX } from 'preact'
import { download, url, useApi } from '../frame/api.js'
import { ABSENT, figure } from '../frame/format.js'
import { t } from '../frame/preferences.js'
import { agent } from '../frame/session.js'
import { code, figures, markup, text } from '../parts/columns.js'
import { Listing } from '../parts/listing.js'
import { attempt } from '../parts/notices.js'
import { Facts, Panel } from '../parts/panel.js'
import { type Column, Table } from '../parts/table.js'

interface Bill {
  readonly id: string
  readonly kind: string
  readonly issued: string
  readonly due: string
  readonly period: { readonly from: string; readonly to: string }
  readonly total: string
}

type Invoice = Bill & Record<'base' | 'tax', string> & { readonly rectifies: string | null }
type Note = Bill & { readonly version: number }

interface Account {
  readonly balance: string
  readonly withheld: string
  readonly cureBy?: string
  readonly notes: (Note & Record<'outstanding' | 'status', string>)[]
}

function Download({ label, path, file }: Record<'label' | 'path' | 'file', string>): JSX.Element {
  return (
    <button
      aria-label={`${t('Download', 'Descargar')} ${label} ${file}`}
      onClick={() => attempt(() => download(path, file))}
    >
      {label}
    </button>
  )
}

function billColumns(): Column<Bill>[] {
  return [
    text(t('Number', 'Número'), 'id'),
    code(t('Kind', 'Tipo'), 'kind'),
    text(t('Period', 'Periodo'), ({ period }) => `${period.from} – ${period.to}`),
    text(t('Issued', 'Emisión'), 'issued'),
    text(t('Due', 'Vencimiento'), 'due'),
  ]
}

function Balance(): JSX.Element {
  const { data, error } = useApi<Account>(url`/v1/settlement/accounts/${agent.value}`)
  return (
    <Panel title={t('Balance', 'Saldo')} class="wide" error={error}>
      <Facts
        of={[
          [
            t('To pay (negative: to collect), €', 'A pagar (negativo: a cobrar), €'),
            figure(data?.balance),
          ],
          [t('Withheld, €', 'Retenido, €'), figure(data?.withheld)],
          [t('Guarantees to be restored by', 'Reponer garantías hasta el'), data?.cureBy ?? ABSENT],
        ]}
      />
      <Table<Account['notes'][number]>
        rows={data?.notes}
        empty={t('No note is outstanding.', 'No hay notas pendientes.')}
        columns={[
          ...billColumns(),
          code(t('Status', 'Estado'), 'status'),
          figures(t('Outstanding, €', 'Pendiente, €'), 'outstanding'),
        ]}
      />
    </Panel>
  )
}

export function Invoices(): JSX.Element {
  const query = url`?agent=${agent.value}&order=newest`
  const readable = t('Page', 'Página')
  return (
    <>
      <Balance />
      <Listing<Invoice>
        title={t('Invoices', 'Facturas')}
        path={`/v1/invoices${query}`}
        field="entries"
        wide
        keyOf={({ id }) => id}
        columns={[
          ...billColumns(),
          text(t('Rectifies', 'Rectifica'), 'rectifies'),
          figures('Base, €', 'base'),
          figures(t('Tax, €', 'Impuesto, €'), 'tax'),
          figures('Total, €', 'total'),
          markup(t('Download', 'Descargar'), ({ id }) => (
            <>
              <Download label="Facturae" path={url`/v1/invoices/${id}/xml`} file={`${id}.xsig`} />
              <Download label={readable} path={url`/v1/invoices/${id}/page`} file={`${id}.html`} />
            </>
          )),
        ]}
      />
      <Listing<Note>
        title={t('Debit and credit notes', 'Notas de cargo y abono')}
        path={`/v1/notes${query}`}
        field="entries"
        wide
        keyOf={({ id, version }) => `${id} ${version}`}
        columns={[
          ...billColumns(),
          figures(t('Version', 'Versión'), 'version'),
          figures('Total, €', 'total'),
          markup(t('Download', 'Descargar'), ({ id, version }) => (
            <Download
              label={readable}
              path={url`/v1/notes/${id}/page?version=${version}`}
              file={`${id}-v${version}.html`}
            />
          )),
        ]}
      />
    </>
  )
}
