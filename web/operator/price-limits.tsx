import type { JSX } from 'preact'
import { api, url } from '../frame/api.js'
import { figure, typedDecimal } from '../frame/format.js'
import { t } from '../frame/preferences.js'
import { actions, code, figures, prose, text } from '../parts/columns.js'
import { Action, Field, type Values } from '../parts/form.js'
import { firstThose, Listing } from '../parts/listing.js'
import { Command } from './command.js'
import { Decimal, ProductChoice } from './fields.js'

interface Range {
  readonly product: string
  readonly min: string
  readonly max: string
}

interface Widening extends Range {
  readonly request: number
  readonly login: string
  readonly reason: string
  readonly status: string
}

function Bounds({ of }: { of?: Range }): JSX.Element {
  return (
    <>
      <Decimal name="min" label={t('Lowest price', 'Precio mínimo')} defaultValue={of?.min} />
      <Decimal name="max" label={t('Highest price', 'Precio máximo')} defaultValue={of?.max} />
    </>
  )
}

function withBounds(values: Values): object {
  return { ...values, min: typedDecimal(values.min), max: typedDecimal(values.max) }
}

export function PriceLimits(): JSX.Element {
  return (
    <Listing<Range>
      title={t('Price limits', 'Límites de precio')}
      path="/v1/price-limits"
      field="limits"
      keyOf={({ product }) => product}
      tools={
        <Command
          label={t('Set limits', 'Fijar límites')}
          submit={(values) => api('POST', '/v1/price-limits', { rows: [withBounds(values)] })}
        >
          <ProductChoice />
          <Field name="day" type="date" label={t('Day, if not today', 'Día, si no es hoy')} />
          <Bounds />
        </Command>
      }
      columns={[
        text(t('Product', 'Producto'), 'product'),
        figures(t('Lowest', 'Mínimo'), 'min'),
        figures(t('Highest', 'Máximo'), 'max'),
        actions((row) => (
          <Command
            label={t('Widen', 'Ampliar')}
            subject={row.product}
            submit={(values) =>
              api('POST', '/v1/price-limits/widenings', {
                ...withBounds(values),
                product: row.product,
              })
            }
          >
            <Bounds of={row} />
          </Command>
        )),
      ]}
    />
  )
}

function Answer({ request, product, min, max }: Widening): JSX.Element {
  const answer = (accept: boolean): Promise<unknown> =>
    api('POST', url`/v1/price-limits/requests/${request}/decide`, { accept })
  const range = `${figure(min)} – ${figure(max)}`
  return (
    <>
      <Action
        label={t('Grant', 'Conceder')}
        confirm={t(`Widen ${product} to ${range}?`, `¿Ampliar ${product} a ${range}?`)}
        run={() => answer(true)}
      />
      <Action
        label={t('Decline', 'Denegar')}
        confirm={t(`Decline to widen ${product}?`, `¿Denegar la ampliación de ${product}?`)}
        run={() => answer(false)}
      />
    </>
  )
}

export function Widenings(): JSX.Element {
  return (
    <Listing<Widening>
      title={t('Requests for wider limits', 'Solicitudes de ampliación')}
      path="/v1/price-limits/requests"
      field="requests"
      keyOf={({ request }) => request}
      arrange={firstThose(({ status }) => status === 'pending')}
      columns={[
        text(t('Login', 'Usuario'), 'login'),
        text(t('Product', 'Producto'), 'product'),
        figures(t('Lowest', 'Mínimo'), 'min'),
        figures(t('Highest', 'Máximo'), 'max'),
        prose(t('Reason', 'Motivo'), 'reason'),
        code(t('Status', 'Estado'), 'status'),
        actions((row) => row.status === 'pending' && <Answer {...row} />),
      ]}
    />
  )
}
