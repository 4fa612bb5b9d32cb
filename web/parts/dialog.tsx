import { signal } from '@preact/signals'
import type { ComponentChildren, JSX } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import { t } from '../frame/preferences.js'

interface DialogProps {
  readonly title: string
  /** Called when Escape is pressed, too. */
  readonly close: () => void
  readonly children: ComponentChildren
}

/** Open for as long as it is rendered. The browser keeps the focus inside it. */
export function Dialog({ title, close, children }: DialogProps): JSX.Element {
  const element = useRef<HTMLDialogElement>(null)
  useLayoutEffect(() => {
    const opener = document.activeElement
    element.current?.showModal()
    return () => void setTimeout(() => opener instanceof HTMLElement && opener.focus())
  }, [])
  return (
    <dialog ref={element} aria-label={title} onClose={close}>
      <h2>{title}</h2>
      {children}
    </dialog>
  )
}

interface Question {
  readonly text: string
  readonly action: string
  readonly answer: (yes: boolean) => void
}

const question = signal<Question | undefined>(undefined)

/** Asks before something that cannot be undone. `action` labels the button that goes ahead. */
export function ask(text: string, action: string): Promise<boolean> {
  question.value?.answer(false)
  return new Promise((resolve) => {
    const answer = (yes: boolean): void => {
      question.value = undefined
      resolve(yes)
    }
    question.value = { text, action, answer }
  })
}

export function Questions(): JSX.Element | null {
  if (question.value === undefined) return null
  const { text, action, answer } = question.value
  return (
    <Dialog title={t('Please confirm', 'Confirme, por favor')} close={() => answer(false)}>
      <p>{text}</p>
      <div class="row">
        <button onClick={() => answer(false)}>{t('Go back', 'Volver')}</button>
        <button class="primary" onClick={() => answer(true)}>
          {action}
        </button>
      </div>
    </Dialog>
  )
}
