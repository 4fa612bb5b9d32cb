import type { ComponentChildren, JSX } from 'preact'

interface PanelProps {
  readonly title: string
  /** Controls beside the title. */
  readonly tools?: ComponentChildren
  /** Shown in place of the content, as when a reading has failed. */
  readonly error?: Error | undefined
  readonly class?: string
  readonly children?: ComponentChildren
}

export function Panel({ title, tools, error, children, ...rest }: PanelProps): JSX.Element {
  return (
    <section class={`panel ${rest.class ?? ''}`} aria-label={title}>
      <header>
        <h2>{title}</h2>
        {tools}
      </header>
      <div class="content">{error ? <p class="error">{error.message}</p> : children}</div>
    </section>
  )
}

/** Named values in a line. */
export function Facts({
  of,
}: {
  of: readonly (readonly [string, ComponentChildren])[]
}): JSX.Element {
  return (
    <dl class="facts">
      {of.map(([name, value]) => (
        <div>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  )
}
