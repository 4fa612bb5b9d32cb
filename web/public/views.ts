import { t } from '../frame/preferences.js'
import type { View } from '../frame/view.js'
import { PublicPage } from './public-page.js'
import { WhatIfPage } from './what-if.js'
import './public.css'

export const PUBLIC_VIEWS: readonly View[] = [
  { id: 'public', title: () => t('Public', 'Público'), roles: 'public', Page: PublicPage },
  { id: 'what-if', title: () => t('What if', 'Simulador'), roles: 'public', Page: WhatIfPage },
]
