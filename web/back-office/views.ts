import { t } from '../frame/preferences.js'
import type { View } from '../frame/view.js'
import { Auctions } from './auctions.js'
import { BackOffice } from './back-office.js'

export const BACK_OFFICE_VIEWS: readonly View[] = [
  { id: 'auctions', title: () => t('Auctions', 'Subastas'), roles: ['agent'], Page: Auctions },
  {
    id: 'back-office',
    title: () => t('Back office', 'Gestión'),
    roles: ['agent', 'broker'],
    Page: BackOffice,
  },
]
