import type { JSX } from 'preact'
import type { Client, Position, Side } from '../../proto/client/browser.js'
import { url, useApi } from '../frame/api.js'
import { clockTime, dateAndTime, figure } from '../frame/format.js'
import { t } from '../frame/preferences.js'
import { agent } from '../frame/session.js'
import { Facts, Panel } from '../parts/panel.js'
import { Table } from '../parts/table.js'
import { useBursts } from './redraw.js'
import { termsInWords } from './words.js'

/** For what changes with no event, such as a new guarantee. */
const POLL_MS = 5000
const LISTED_ENTRIES = 50

interface Limit {
  readonly agent: string
  readonly used: string
  readonly free: string
}

interface Entry {
  readonly sequence: number
  readonly time: string
  readonly type: string
  readonly product?: string
  readonly side?: Side
  readonly price?: string
  readonly quantity?: number
  readonly reason?: string
  readonly text?: string
}

interface Cue {
  readonly bursts: number
}

function Holdings({ bursts }: Cue): JSX.Element {
  const held = useApi<{ positions: Position[] }>(
    url`/v1/positions?agent=${agent.value}`,
    POLL_MS,
    bursts,
  )
  const limits = useApi<{ limits: Limit[] }>('/v1/operating-limits', POLL_MS, bursts)
  const limit = limits.data?.limits.find((each) => each.agent === agent.value)
  const net = ({ net }: Position): string => (net > 0 ? '+' : '') + figure(net)
  return (
    <Panel title={t('Position', 'Posición')} class="holdings" error={held.error ?? limits.error}>
      {limit && (
        <Facts
          of={[
            [t('Operating Limit used', 'Límite Operativo usado'), `${figure(limit.used)} €`],
            [t('Free', 'Libre'), `${figure(limit.free)} €`],
          ]}
        />
      )}
      <Table
        rows={held.data?.positions}
        empty={t('No position.', 'Sin posición.')}
        columns={[
          { title: t('Product', 'Producto'), cell: ({ product }) => product },
          { title: t('Portfolio', 'Cartera'), cell: ({ portfolio }) => portfolio },
          { title: t('Net, MWh/day', 'Neto, MWh/día'), figure: true, cell: net },
        ]}
      />
    </Panel>
  )
}

function happening({ type, reason }: Entry): string {
  const removals: Record<string, string> = {
    cancelled: t('Cancelled', 'Cancelada'),
    expired: t('Expired', 'Caducada'),
    unfilled: t('Unfilled', 'Sin casar'),
  }
  const words: Record<string, string> = {
    accepted: t('Accepted', 'Aceptada'),
    replaced: t('Modified', 'Modificada'),
    filled: t('Filled', 'Casada'),
    fillCancelled: t('Trade cancelled', 'Transacción anulada'),
    restated: t('Shown anew', 'Publicada de nuevo'),
    removed: removals[reason ?? ''] ?? `${t('Removed', 'Retirada')} (${reason})`,
    rejected: reason === 'needs_confirmation' ? t('Warning', 'Aviso') : t('Refused', 'Rechazada'),
    answered: t('Request', 'Petición'),
    tripped: t('Quote protection tripped', 'Protección de cotizaciones activada'),
    message: t('Message', 'Mensaje'),
    otc: 'OTC',
  }
  return words[type] ?? type
}

function Activity({ bursts }: Cue): JSX.Element {
  const path = url`/v1/history/activity?agent=${agent.value}&order=newest&limit=${LISTED_ENTRIES}`
  const { data, error } = useApi<{ entries: Entry[] }>(path, POLL_MS, bursts)
  return (
    <Panel title={t('Activity', 'Actividad')} class="activity" error={error}>
      {data?.entries.length === 0 && <p class="quiet">{t('Nothing yet.', 'Nada todavía.')}</p>}
      <ol class="log">
        {data?.entries.map((entry) => (
          <li key={entry.sequence}>
            <time title={dateAndTime(entry.time)}>{clockTime(entry.time)}</time>
            <span>
              <b>{happening(entry)}</b>{' '}
              {[termsInWords(entry), entry.text].filter(Boolean).join('. ')}
            </span>
          </li>
        ))}
      </ol>
    </Panel>
  )
}

function Messages({ bursts }: Cue): JSX.Element {
  const path = url`/v1/messages?agent=${agent.value}&order=newest&limit=${LISTED_ENTRIES}`
  const { data, error } = useApi<{ entries: Entry[] }>(path, POLL_MS, bursts)
  return (
    <Panel title={t('Messages', 'Mensajes')} class="messages" error={error}>
      {data?.entries.length === 0 && <p class="quiet">{t('No messages.', 'No hay mensajes.')}</p>}
      <ol class="log">
        {data?.entries.map(({ sequence, time, text }) => (
          <li key={sequence}>
            <time>{dateAndTime(time).slice(0, 16)}</time>
            <span>{text}</span>
          </li>
        ))}
      </ol>
    </Panel>
  )
}

/** The panels that read the API, and read it again after the agent's events. */
export function Account({ client }: { readonly client: Client }): JSX.Element {
  const bursts = useBursts(client)
  return (
    <>
      <Holdings bursts={bursts} />
      <Activity bursts={bursts} />
      <Messages bursts={bursts} />
    </>
  )
}
