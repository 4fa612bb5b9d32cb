import type { ComponentChildren, JSX } from 'preact'
import { useState } from 'preact/hooks'
import { isLive, session } from '../frame/session.js'
import { ask } from './dialog.js'
import { attempt, causeOf } from './notices.js'

/** By field name. A field that was left empty, or not ticked, is left out. */
export type Values = Record<string, string>

export function mayAct(): boolean {
  return isLive.value && !session.value?.readOnly
}

interface FormProps {
  /** The button's label. */
  readonly action: string
  /** If it rejects, the form shows why and keeps what was typed. */
  readonly submit: (values: Values) => Promise<unknown>
  /** A question to ask first. */
  readonly confirm?: (values: Values) => string
  /** Whether it works with no connection, and for a read-only login. */
  readonly offline?: boolean
  readonly children?: ComponentChildren
}

function valuesOf(form: HTMLFormElement): Values {
  const entries = [...new FormData(form)].filter(([, value]) => value !== '')
  return Object.fromEntries(entries.map(([name, value]) => [name, String(value)]))
}

export function Form({ action, submit, confirm, offline, children }: FormProps): JSX.Element {
  const [isBusy, setBusy] = useState(false)
  const [error, setError] = useState('')
  const send = async (form: HTMLFormElement): Promise<void> => {
    const values = valuesOf(form)
    if (confirm && !(await ask(confirm(values), action))) return
    setBusy(true)
    setError('')
    await submit(values).then(
      () => form.reset(),
      (cause: unknown) => setError(causeOf(cause)),
    )
    setBusy(false)
  }
  const onSubmit = (event: Event): void => {
    event.preventDefault()
    void send(event.currentTarget as HTMLFormElement)
  }
  return (
    <form class="row" onSubmit={onSubmit}>
      {children}
      <button class="primary" disabled={isBusy || !(offline || mayAct())}>
        {action}
      </button>
      {error && (
        <p class="error" role="alert">
          {error}
        </p>
      )}
    </form>
  )
}

type FieldProps = { readonly label: string; readonly name: string } & JSX.IntrinsicElements['input']

export function Field({ label, ...input }: FieldProps): JSX.Element {
  return (
    <label>
      {label}
      <input autocomplete="off" {...input} />
    </label>
  )
}

type ChoiceProps = {
  readonly label: string
  readonly name: string
  /** Each is a value, or a value and its label. */
  readonly options: readonly (string | readonly [string, string])[]
} & JSX.IntrinsicElements['select']

export function Choice({ label, options, ...select }: ChoiceProps): JSX.Element {
  const pairs = options.map((option) => (typeof option === 'string' ? [option, option] : option))
  return (
    <label>
      {label}
      <select {...select}>
        {pairs.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </label>
  )
}

interface ActionProps {
  readonly label: string
  readonly run: () => Promise<unknown>
  /** A question to ask first. */
  readonly confirm?: string
}

/** A button that changes something in the venue. */
export function Action({ label, run, confirm }: ActionProps): JSX.Element {
  const [isBusy, setBusy] = useState(false)
  const act = async (): Promise<void> => {
    if (confirm !== undefined && !(await ask(confirm, label))) return
    setBusy(true)
    await run().finally(() => setBusy(false))
  }
  return (
    <button type="button" disabled={isBusy || !mayAct()} onClick={() => attempt(act)}>
      {label}
    </button>
  )
}
