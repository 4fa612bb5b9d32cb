import type { JSX } from 'preact'
import { t } from '../frame/preferences.js'
import { session } from '../frame/session.js'
import { type Section, Sections } from '../parts/sections.js'
import { Cancellations } from './cancellations.js'
import { Claims } from './claims.js'
import { Guarantees } from './guarantees.js'
import { Invoices } from './invoices.js'
import { OtcTrades } from './otc.js'
import { Results } from './results.js'
import { Warnings } from './warnings.js'

export function BackOffice(): JSX.Element {
  const otc: Section = ['OTC', OtcTrades]
  if (session.value?.role === 'broker') return <Sections of={[otc]} />
  return (
    <Sections
      of={[
        [t('Results', 'Resultados'), Results],
        [t('Guarantees', 'Garantías'), Guarantees],
        [t('Own limits', 'Límites propios'), Warnings],
        [t('Invoices', 'Facturas'), Invoices],
        otc,
        [t('Cancellations', 'Anulaciones'), Cancellations],
        [t('Claims', 'Reclamaciones'), Claims],
      ]}
    />
  )
}
