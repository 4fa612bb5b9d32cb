import type { FunctionComponent, JSX } from 'preact'
import { useState } from 'preact/hooks'
import { t } from '../frame/preferences.js'

export type Section = readonly [title: string, Panels: FunctionComponent]

/** A page of which one section shows at a time. */
export function Sections({ of }: { of: readonly Section[] }): JSX.Element {
  const [chosen, choose] = useState(0)
  const [, Panels] = of[chosen]
  return (
    <>
      <nav class="subsections" aria-label={t('Sections', 'Secciones')}>
        {of.map(([title], index) => (
          <button aria-pressed={index === chosen} onClick={() => choose(index)}>
            {title}
          </button>
        ))}
      </nav>
      <div class="panels">
        <Panels />
      </div>
    </>
  )
}
