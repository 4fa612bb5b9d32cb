import { type FunctionComponent, h } from 'preact'
import { t } from '../frame/preferences.js'
import type { View } from '../frame/view.js'
import { Auctions } from './auctions.js'
import './operator.css'
import { Phases } from './phases.js'
import { RequestedAuctions } from './requested-auctions.js'

function tab(id: string, title: () => string, panels: FunctionComponent[]): View {
  const Page: View['Page'] = () =>
    h('div', { class: 'panels console' }, ...panels.map((panel) => h(panel, null)))
  return { id, title, roles: ['operator'], Page }
}

export const OPERATOR_VIEWS: readonly View[] = [
  tab('sessions', () => t('Sessions', 'Sesiones'), [Phases, Auctions, RequestedAuctions]),
]
