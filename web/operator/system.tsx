import type { JSX } from 'preact'
import { api, useApi } from '../frame/api.js'
import { ABSENT, figure } from '../frame/format.js'
import { t } from '../frame/preferences.js'
import { code, figures, moment, prose, text } from '../parts/columns.js'
import { Listing } from '../parts/listing.js'
import { Facts, Panel } from '../parts/panel.js'
import { type Column, Table } from '../parts/table.js'
import { word } from '../parts/words.js'
import { Command } from './command.js'
import { AgentChoice, Reason } from './fields.js'

export function Messages(): JSX.Element {
  return (
    <Listing<{ time: string; login: string; outcome: string; input: { to?: string; text: string } }>
      title={t('Messages sent', 'Mensajes enviados')}
      path="/v1/history/audit?operation=sendMessage&order=newest"
      field="entries"
      arrange={(rows) => rows.filter(({ outcome }) => outcome === 'done')}
      tools={
        <Command
          label={t('Send a message', 'Enviar un mensaje')}
          submit={(values) => api('POST', '/v1/messages', values)}
        >
          <Reason name="text" label={t('Text', 'Texto')} />
          <AgentChoice
            name="to"
            label={t('To', 'Para')}
            blank={t('All agents', 'Todos los agentes')}
          />
        </Command>
      }
      columns={[
        moment(t('Time', 'Hora'), 'time'),
        text(t('From', 'De'), 'login'),
        text(t('To', 'Para'), ({ input }) => input.to ?? t('All', 'Todos')),
        prose(t('Text', 'Texto'), ({ input }) => input.text),
      ]}
    />
  )
}

export function Connections(): JSX.Element {
  return (
    <Listing<{ protocol: string; remote: string; login?: string; unsentBytes: number }>
      title={t('Connections', 'Conexiones')}
      path="/v1/connections"
      field="connections"
      columns={[
        text(t('Login', 'Usuario'), 'login'),
        code(t('Protocol', 'Protocolo'), 'protocol'),
        text(t('Address', 'Dirección'), 'remote'),
        figures(t('Unsent bytes', 'Bytes sin enviar'), 'unsentBytes'),
      ]}
    />
  )
}

interface Cluster {
  readonly role: string
  readonly node?: string
  readonly primary?: string
  readonly quorum?: boolean
  readonly lastBatch?: number
}

export function Replication(): JSX.Element {
  const { data, error } = useApi<Cluster>('/v1/cluster')
  const quorum = data?.quorum === undefined ? ABSENT : word(data.quorum ? 'yes' : 'no')
  return (
    <Panel title={t('Replication', 'Replicación')} error={error} class="wide">
      <Facts
        of={[
          [t('Role', 'Función'), data ? word(data.role) : ABSENT],
          [t('This node', 'Este nodo'), data?.node ?? ABSENT],
          [t('Primary', 'Principal'), data?.primary ?? ABSENT],
          [t('Quorum', 'Cuórum'), quorum],
          [t('Last batch', 'Último lote'), figure(data?.lastBatch)],
        ]}
      />
    </Panel>
  )
}

type Statistic = 'p50' | 'p99' | 'p999' | 'max'
type Series = Record<Statistic | 'count', number> & Record<'series' | 'unit', string>

function statistic(title: string, name: Statistic): Column<Series> {
  return figures(title, (row) =>
    row.unit === 'nanoseconds' ? (row[name] / 1000).toFixed(1) : row[name],
  )
}

export function Latency(): JSX.Element {
  const { data, error } = useApi<{ seconds: number; series: Series[] }>('/v1/latency', 1000)
  const seconds = Math.round(data?.seconds ?? 0)
  const span = seconds > 0 && t(`Last ${seconds} s`, `Últimos ${seconds} s`)
  return (
    <Panel title={t('Latency', 'Latencia')} error={error} tools={<span class="quiet">{span}</span>}>
      <Table<Series>
        rows={data?.series}
        empty={t(
          'Nothing was measured in the last interval.',
          'No hay medidas del último intervalo.',
        )}
        columns={[
          text(t('Stage', 'Etapa'), 'series'),
          figures(t('Count', 'Muestras'), 'count'),
          statistic('p50', 'p50'),
          statistic('p99', 'p99'),
          statistic(t('p99.9', 'p99,9'), 'p999'),
          statistic(t('Max', 'Máx.'), 'max'),
          code(t('Unit', 'Unidad'), ({ unit }) => (unit === 'nanoseconds' ? 'µs' : unit)),
        ]}
      />
    </Panel>
  )
}

export function Audit(): JSX.Element {
  return (
    <Listing<Record<'time' | 'login' | 'operation' | 'outcome', string> & { message?: string }>
      title={t('Latest operations', 'Últimas operaciones')}
      path="/v1/history/audit?order=newest"
      field="entries"
      columns={[
        moment(t('Time', 'Hora'), 'time'),
        text(t('Login', 'Usuario'), 'login'),
        text(t('Operation', 'Operación'), 'operation'),
        prose(t('Outcome', 'Resultado'), ({ message, outcome }) => message ?? word(outcome)),
      ]}
    />
  )
}
