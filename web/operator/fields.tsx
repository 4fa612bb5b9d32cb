import type { JSX } from 'preact'
import { useApi } from '../frame/api.js'
import { typedDecimal } from '../frame/format.js'
import { t } from '../frame/preferences.js'
import { Choice, Field, type Values } from '../parts/form.js'
import { word } from '../parts/words.js'

interface Named {
  readonly name: string
  readonly label: string
}

/** With `blank`, the choice may be left out, and that option reads so. */
interface Blank {
  readonly blank?: string
}

const RARELY_MS = 60_000

function Listed(props: Named & Blank & { options: (readonly [string, string])[] }): JSX.Element {
  const { name, label, blank, options } = props
  const all = [['', blank ?? ''] as const, ...options]
  return <Choice name={name} label={label} options={all} required={blank === undefined} />
}

export function ProductChoice(props: Blank): JSX.Element {
  const { data } = useApi<{ sessions: { product: string }[] }>('/v1/sessions', RARELY_MS)
  const options = (data?.sessions ?? []).map(({ product }) => [product, product] as const)
  return <Listed name="product" label={t('Product', 'Producto')} options={options} {...props} />
}

export function AgentChoice(props: Blank & Partial<Named>): JSX.Element {
  const { data } = useApi<{ members: { agent: string }[] }>('/v1/members', RARELY_MS)
  const options = (data?.members ?? []).map(({ agent }) => [agent, agent] as const)
  return <Listed name="agent" label={t('Agent', 'Agente')} options={options} {...props} />
}

/** One of the API's codes, shown in words. */
export function CodeChoice(props: Named & Blank & { codes: readonly string[] }): JSX.Element {
  const { name, label, blank, codes } = props
  const options = codes.map((code) => [code, word(code)] as const)
  if (blank !== undefined) options.unshift(['', blank])
  return <Choice name={name} label={label} options={options} />
}

export function Tick({ name, label, on }: Named & { on?: boolean }): JSX.Element {
  return (
    <label class="tick">
      <input type="checkbox" name={name} defaultChecked={on} />
      {label}
    </label>
  )
}

export function Reason({ name = 'reason', label }: Partial<Named>): JSX.Element {
  const shown = label ?? t('Reason', 'Motivo')
  return <Field name={name} label={shown} required maxLength={2000} data-whole />
}

export function Decimal(props: Named & { defaultValue?: string }): JSX.Element {
  return <Field inputMode="decimal" required {...props} />
}

export function Minutes(props: { defaultValue?: string; required?: boolean }): JSX.Element {
  return <Field name="minutes" label={t('Minutes', 'Minutos')} type="number" min={1} {...props} />
}

export function Moment(props: Named): JSX.Element {
  return <Field type="datetime-local" {...props} />
}

export function numberOf(typed: string | undefined): number | undefined {
  return typed === undefined ? undefined : Number(typed)
}

/** `yes` or `no`, if either was chosen. */
export function answerOf(chosen: string | undefined): boolean | undefined {
  return chosen === undefined ? undefined : chosen === 'yes'
}

export function listOf(typed: string | undefined): string[] | undefined {
  return typed
    ?.split(',')
    .map((each) => each.trim())
    .filter(Boolean)
}

export function Amount({ defaultValue }: { defaultValue?: string }): JSX.Element {
  return <Decimal name="amount" label={t('Amount, €', 'Importe, €')} defaultValue={defaultValue} />
}

export function withAmount(values: Values): Values {
  return { ...values, amount: typedDecimal(values.amount) }
}
