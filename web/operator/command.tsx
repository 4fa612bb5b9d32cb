import type { ComponentChildren, JSX } from 'preact'
import { useState } from 'preact/hooks'
import { t } from '../frame/preferences.js'
import { Dialog } from '../parts/dialog.js'
import { Form, mayAct, type Values } from '../parts/form.js'
import { tell } from '../parts/notices.js'

interface CommandProps {
  readonly label: string
  /** What it acts on, for the dialog's title. */
  readonly subject?: string
  /** What cannot be undone, said before the operator goes ahead. */
  readonly warning?: string
  /** A further question, for when the reach depends on what was filled in. */
  readonly confirm?: (values: Values) => string
  readonly submit: (values: Values) => Promise<unknown>
  readonly children?: ComponentChildren
}

/** A button that opens a form. Nothing is sent until the form is. */
export function Command(props: CommandProps): JSX.Element {
  const { label, subject, warning, confirm, submit, children } = props
  const [isOpen, setOpen] = useState(false)
  const close = (): void => setOpen(false)
  const title = subject === undefined ? label : `${label}: ${subject}`
  const send = async (values: Values): Promise<void> => {
    await submit(values)
    close()
    tell(`${t('Done', 'Hecho')}. ${title}`)
  }
  return (
    <>
      <button type="button" disabled={!mayAct()} onClick={() => setOpen(true)}>
        {label}
      </button>
      {isOpen && (
        <Dialog title={title} close={close}>
          {warning && <p class="warning">{warning}</p>}
          <Form action={label} submit={send} {...(confirm && { confirm })}>
            {children}
            <button type="button" class="back" onClick={close}>
              {t('Go back', 'Volver')}
            </button>
          </Form>
        </Dialog>
      )}
    </>
  )
}
