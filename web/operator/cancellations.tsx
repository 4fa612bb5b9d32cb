import type { JSX } from 'preact'
import { api, url } from '../frame/api.js'
import { t } from '../frame/preferences.js'
import { actions, clock, code, figures, prose, text } from '../parts/columns.js'
import { Field, type Values } from '../parts/form.js'
import { firstThose, Listing } from '../parts/listing.js'
import { Command } from './command.js'
import { Reason } from './fields.js'

interface Request {
  readonly trade: number
  readonly status: string
  readonly product: string
  readonly price: string
  readonly quantity: number
  readonly requestedAt: string
  readonly agent: string
  readonly counterparty: string
  readonly reason: string
}

function undoesTrade(): string {
  return t(
    'The trade is undone for both parties, for good.',
    'La transacción se deshace para ambas partes, sin vuelta atrás.',
  )
}

function isOpen({ status }: Request): boolean {
  return status.startsWith('awaiting')
}

function CancelTrade(): JSX.Element {
  return (
    <Command
      label={t('Cancel a trade', 'Cancelar una transacción')}
      warning={undoesTrade()}
      confirm={({ trade }) => t(`Cancel trade ${trade}?`, `¿Cancelar la transacción ${trade}?`)}
      submit={({ trade, reason }) => api('POST', url`/v1/trades/${trade}/cancel`, { reason })}
    >
      <Field name="trade" type="number" min={1} label={t('Trade', 'Transacción')} required />
      <Reason />
    </Command>
  )
}

function Decide({ trade, product }: Request): JSX.Element {
  const subject = `${product} (${trade})`
  const decide = (accept: boolean) => (values: Values) =>
    api('POST', url`/v1/cancellations/${trade}/decide`, { ...values, accept })
  return (
    <>
      <Command
        label={t('Grant', 'Conceder')}
        subject={subject}
        warning={undoesTrade()}
        submit={decide(true)}
      >
        <Reason />
      </Command>
      <Command label={t('Refuse', 'Denegar')} subject={subject} submit={decide(false)}>
        <Reason />
      </Command>
    </>
  )
}

export function Cancellations(): JSX.Element {
  return (
    <Listing<Request>
      title={t('Cancellations', 'Cancelaciones')}
      path="/v1/cancellations"
      field="requests"
      longPages
      wide
      keyOf={({ trade }) => trade}
      arrange={firstThose(isOpen)}
      tools={<CancelTrade />}
      columns={[
        text(t('Trade', 'Transacción'), 'trade'),
        clock(t('Asked at', 'Hora'), 'requestedAt'),
        text(t('Product', 'Producto'), 'product'),
        figures('€/MWh', 'price'),
        figures(t('MWh/day', 'MWh/día'), 'quantity'),
        text(t('Agent', 'Agente'), 'agent'),
        text(t('Counterparty', 'Contraparte'), 'counterparty'),
        prose(t('Reason', 'Motivo'), 'reason'),
        code(t('Status', 'Estado'), 'status'),
        actions((row) => isOpen(row) && <Decide {...row} />),
      ]}
    />
  )
}
