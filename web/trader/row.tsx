import type { ComponentChildren, JSX, TargetedKeyboardEvent } from 'preact'

interface RowProps {
  readonly class: string
  readonly pick: () => void
  readonly children: ComponentChildren
}

function moveFocus(event: TargetedKeyboardEvent<HTMLTableRowElement>): void {
  if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return
  event.preventDefault()
  const { previousElementSibling: above, nextElementSibling: below } = event.currentTarget
  const row = event.key === 'ArrowUp' ? above : below
  row?.querySelector('button')?.focus()
}

/** A row that is picked by a click anywhere on it. Give it one button, for the keyboard. */
export function Row({ pick, children, ...rest }: RowProps): JSX.Element {
  return (
    <tr class={`pickable ${rest.class}`} onClick={pick} onKeyDown={moveFocus}>
      {children}
    </tr>
  )
}
