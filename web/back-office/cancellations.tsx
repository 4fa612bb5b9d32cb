import type { JSX } from 'preact'
import { api, url } from '../frame/api.js'
import { figure } from '../frame/format.js'
import { t } from '../frame/preferences.js'
import { actions, clock, figures, prose, text } from '../parts/columns.js'
import { Action, Field, Form } from '../parts/form.js'
import { Listing } from '../parts/listing.js'
import { bodyOf } from '../parts/typed.js'
import { word } from '../parts/words.js'

type Request = Record<'status' | 'product' | 'price' | 'requestedAt', string> &
  Record<'trade' | 'quantity', number> &
  Partial<Record<'reason' | 'counterparty', string>>

/** Only the agent that is asked is told who the counterparty is. */
function isAsked({ status, counterparty }: Request): boolean {
  return status === 'awaiting_counterparty' && counterparty !== undefined
}

function Answers({ request }: { request: Request }): JSX.Element | null {
  const { trade, product, quantity, price } = request
  if (!isAsked(request)) return null
  const answer = (accept: boolean) => () =>
    api('POST', url`/v1/cancellations/${trade}/answer`, { accept })
  const terms = `${trade} (${product}, ${figure(quantity)} × ${figure(price)})`
  return (
    <>
      <Action
        label={t('Accept', 'Aceptar')}
        run={answer(true)}
        confirm={t(`Cancel trade ${terms}?`, `¿Anular la transacción ${terms}?`)}
      />
      <Action
        label={t('Decline', 'Rechazar')}
        run={answer(false)}
        confirm={t(`Decline to cancel trade ${terms}?`, `¿Rechazar la anulación de ${terms}?`)}
      />
    </>
  )
}

export function Cancellations(): JSX.Element {
  return (
    <Listing<Request>
      title={t("Today's requests to cancel a trade", 'Solicitudes de anulación de hoy')}
      path="/v1/cancellations"
      field="requests"
      wide
      keyOf={({ trade }) => trade}
      columns={[
        text(t('Trade', 'Transacción'), 'trade'),
        clock(t('Asked at', 'Solicitada'), 'requestedAt'),
        text(t('Product', 'Producto'), 'product'),
        figures('€/MWh', 'price'),
        figures(t('MWh/day', 'MWh/día'), 'quantity'),
        prose(t('Your reason', 'Su motivo'), 'reason'),
        text(t('Status', 'Estado'), (row) =>
          isAsked(row) ? t('Awaits your answer', 'Pendiente de su respuesta') : word(row.status),
        ),
        actions((row) => <Answers request={row} />),
      ]}
    >
      <Form
        action={t('Ask to cancel', 'Pedir anulación')}
        confirm={({ trade }) =>
          t(
            `Ask for trade ${trade} to be cancelled?`,
            `¿Pedir que se anule la transacción ${trade}?`,
          )
        }
        submit={async (values) => api('POST', '/v1/cancellations', bodyOf(values, [], ['trade']))}
      >
        <Field
          name="trade"
          label={t('Trade number', 'N.º de transacción')}
          inputMode="numeric"
          required
        />
        <Field name="reason" label={t('Reason', 'Motivo')} size={60} required />
      </Form>
    </Listing>
  )
}
