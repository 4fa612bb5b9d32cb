import { t } from '../frame/preferences.js'
import type { View } from '../frame/view.js'
import { Terminal } from './terminal.js'

export const TRADER_VIEWS: readonly View[] = [
  { id: 'trade', title: () => t('Trade', 'Negociar'), roles: ['agent'], Page: Terminal },
]
