import { signal } from '@preact/signals'
import type { JSX } from 'preact'

const SHOWN_MS = 6000
const MAX_SHOWN = 4

interface Notice {
  readonly text: string
  readonly isError: boolean
}

const shown = signal<readonly Notice[]>([])

export function tell(text: string, isError = false): void {
  const notice = { text, isError }
  shown.value = [...shown.value, notice].slice(-MAX_SHOWN)
  setTimeout(() => (shown.value = shown.value.filter((each) => each !== notice)), SHOWN_MS)
}

export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** Runs an action, and tells the user if it fails. */
export function attempt(action: () => Promise<unknown>): void {
  action().catch((error: unknown) => tell(causeOf(error), true))
}

export function Notices(): JSX.Element {
  return (
    <div class="notices" role="status">
      {shown.value.map(({ text, isError }) => (
        <p class={isError ? 'error' : ''}>{text}</p>
      ))}
    </div>
  )
}
