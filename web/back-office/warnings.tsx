import type { JSX } from 'preact'
import { api, url, useApi } from '../frame/api.js'
import { t } from '../frame/preferences.js'
import { agent } from '../frame/session.js'
import { figures, text } from '../parts/columns.js'
import { Choice, Field, Form, type Values } from '../parts/form.js'
import { tell } from '../parts/notices.js'
import { Panel } from '../parts/panel.js'
import { type Column, Table } from '../parts/table.js'
import { bodyOf } from '../parts/typed.js'

interface Warning {
  readonly family: string
  readonly lowPrice?: string
  readonly highPrice?: string
  readonly maxQuantity?: number
}

async function save({ family, ...limits }: Values): Promise<void> {
  const body = bodyOf(limits, ['lowPrice', 'highPrice'], ['maxQuantity'])
  const { effective } = await api<{ effective: string }>(
    'PUT',
    url`/v1/warnings/${agent.value}/${family}`,
    body,
  )
  tell(t(`Saved. It applies from ${effective}.`, `Guardado. Se aplica desde el ${effective}.`))
}

export function Warnings(): JSX.Element {
  const { data, error } = useApi<Record<'today' | 'tomorrow', Warning[]>>(
    url`/v1/warnings/${agent.value}`,
  )
  const families = useApi<{ families: { name: string }[] }>('/v1/families', 60_000).data?.families
  const family = t('Family', 'Familia')
  const low = t('Low price, €/MWh', 'Precio bajo, €/MWh')
  const high = t('High price, €/MWh', 'Precio alto, €/MWh')
  const most = t('Most MWh/day', 'Máximo de MWh/día')
  const empty = t('No limit of your own.', 'No hay límites propios.')
  const columns: Column<Warning>[] = [
    text(family, 'family'),
    figures(low, 'lowPrice'),
    figures(high, 'highPrice'),
    figures(most, 'maxQuantity'),
  ]
  return (
    <>
      <Panel title={t('Own warning limits', 'Límites de aviso propios')} class="wide">
        <p class="quiet">
          {t(
            'An order beyond these needs confirming. Saving replaces all three from tomorrow; an empty field sets no limit.',
            'Una oferta que los supere pide confirmación. Al guardar se sustituyen los tres desde mañana; un campo vacío no fija límite.',
          )}
        </p>
        <Form action={t('Save limits', 'Guardar límites')} submit={save}>
          <Choice
            name="family"
            label={family}
            options={families?.map(({ name }) => name) ?? []}
            required
          />
          <Field name="lowPrice" label={low} inputMode="decimal" />
          <Field name="highPrice" label={high} inputMode="decimal" />
          <Field name="maxQuantity" label={most} inputMode="numeric" />
        </Form>
      </Panel>
      <Panel title={t('Today', 'Hoy')} error={error}>
        <Table columns={columns} rows={data?.today} empty={empty} />
      </Panel>
      <Panel title={t('From tomorrow', 'Desde mañana')} error={error}>
        <Table columns={columns} rows={data?.tomorrow} empty={empty} />
      </Panel>
    </>
  )
}
