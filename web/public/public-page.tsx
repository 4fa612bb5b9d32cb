import type { JSX } from 'preact'
import { t } from '../frame/preferences.js'
import { prose, text } from '../parts/columns.js'
import { Listing } from '../parts/listing.js'
import { Sections } from '../parts/sections.js'
import { word, yesOrNo } from '../parts/words.js'
import { Calendar } from './calendar.js'
import { Indices, SessionPrices } from './prices.js'

type Agent = Record<'agent' | 'legalName' | 'eic', string> & {
  segments: string[]
  liquidityProvider: boolean
}
type Maker = { agent: string; products: string[] }

const AGENTS_A_PAGE = 200

function Agents(): JSX.Element {
  return (
    <>
      <Listing<Agent>
        title={t('Agents', 'Agentes')}
        path={`/v1/agents?limit=${AGENTS_A_PAGE}`}
        field="agents"
        wide
        columns={[
          text(t('Agent', 'Agente'), 'agent'),
          prose(t('Legal name', 'Razón social'), 'legalName'),
          text('EIC', 'eic'),
          text(t('Segments', 'Segmentos'), (row) => row.segments.map(word).join(', ')),
          text(t('Liquidity provider', 'Proveedor de liquidez'), (row) =>
            yesOrNo(row.liquidityProvider),
          ),
        ]}
      />
      <Listing<Maker>
        title={t('Market makers', 'Creadores de mercado')}
        path="/v1/market-makers"
        field="marketMakers"
        wide
        empty={t('No agreement is in force.', 'No hay acuerdos en vigor.')}
        columns={[
          text(t('Agent', 'Agente'), 'agent'),
          prose(t('Products', 'Productos'), (row) => row.products.join(', ')),
        ]}
      />
    </>
  )
}

export function PublicPage(): JSX.Element {
  return (
    <Sections
      of={[
        [t('Prices', 'Precios'), SessionPrices],
        [t('Indices', 'Índices'), Indices],
        [t('Calendar', 'Calendario'), Calendar],
        [t('Agents and market makers', 'Agentes y creadores de mercado'), Agents],
      ]}
    />
  )
}
