import type { JSX } from 'preact'
import { api, url } from '../frame/api.js'
import { figure, typedDecimal } from '../frame/format.js'
import { t } from '../frame/preferences.js'
import { actions, code, prose, text } from '../parts/columns.js'
import { Field, type Values } from '../parts/form.js'
import { Listing } from '../parts/listing.js'
import { AuctionSettings, withSettings } from './auctions.js'
import { Command } from './command.js'
import { Decimal, Reason, Tick } from './fields.js'

interface Requested {
  readonly id: number
  readonly kind: string
  readonly status: string
  readonly reason: string
  readonly product: { code: string; firstDelivery: string; lastDelivery: string }
  readonly initiator: string
  readonly side?: string
  readonly hours?: { day: string; opens: string; closes: string }
  readonly block?: { price: string; quantity: number }
  readonly faults?: string[]
}

function approve({ id, block }: Requested, values: Values): Promise<unknown> {
  const terms = withSettings(values)
  if (block) {
    const waive = 'waive' in values
    return api('POST', url`/v1/block-auctions/${id}/approve`, { ...terms, waive })
  }
  const charges = { guarantee: typedDecimal(values.guarantee), fee: typedDecimal(values.fee) }
  return api('POST', url`/v1/requested-auctions/${id}/approve`, { ...terms, ...charges })
}

function Approve({ request }: { request: Requested }): JSX.Element {
  return (
    <Command
      label={t('Approve', 'Aprobar')}
      subject={request.product.code}
      warning={request.faults?.join(' ')}
      submit={(values) => approve(request, values)}
    >
      <Field name="opens" type="time" label={t('Other opening time', 'Otra hora de apertura')} />
      <Field name="closes" type="time" label={t('Other closing time', 'Otra hora de cierre')} />
      <AuctionSettings />
      {request.block ? (
        <Tick name="waive" label={t('Waive the limits', 'Dispensar de los límites')} />
      ) : (
        <>
          <Decimal name="guarantee" label={t('Guarantee, €', 'Garantía, €')} defaultValue="0" />
          <Decimal name="fee" label={t('Fee, €/MWh', 'Comisión, €/MWh')} defaultValue="0" />
        </>
      )}
    </Command>
  )
}

function RequestActions(request: Requested): JSX.Element {
  const { id, status, product } = request
  return (
    <>
      {status === 'requested' && <Approve request={request} />}
      {['requested', 'called', 'running'].includes(status) && (
        <Command
          label={status === 'requested' ? t('Refuse', 'Denegar') : t('Call off', 'Desconvocar')}
          subject={product.code}
          warning={t('The auction will not be held.', 'La subasta no se celebrará.')}
          submit={(values) => api('POST', url`/v1/requested-auctions/${id}/cancel`, values)}
        >
          <Reason />
        </Command>
      )}
    </>
  )
}

function termsOf({ block, product }: Requested): string {
  if (block) return `${figure(block.quantity)} @ ${figure(block.price)}`
  return `${product.firstDelivery} – ${product.lastDelivery}`
}

export function RequestedAuctions(): JSX.Element {
  return (
    <Listing<Requested>
      title={t('Requests for auctions', 'Solicitudes de subasta')}
      path="/v1/requested-auctions"
      field="auctions"
      wide
      keyOf={({ id }) => id}
      columns={[
        text(t('No.', 'N.º'), 'id'),
        text(t('Product', 'Producto'), (row) => row.product.code),
        code(t('Kind', 'Tipo'), 'kind'),
        text(t('Initiator', 'Iniciador'), 'initiator'),
        code(t('Side', 'Sentido'), 'side'),
        text(t('Terms', 'Condiciones'), termsOf),
        text(
          t('Hours', 'Horario'),
          ({ hours }) => hours && `${hours.day} ${hours.opens}–${hours.closes}`,
        ),
        code(t('Status', 'Estado'), ({ status }) => status),
        prose(t('Reason', 'Motivo'), 'reason'),
        actions((row) => <RequestActions {...row} />),
      ]}
    />
  )
}
