import { t } from '../frame/preferences.js'
import type { View } from '../frame/view.js'
import { BackOffice } from './back-office.js'

export const BACK_OFFICE_VIEWS: readonly View[] = [
  {
    id: 'back-office',
    title: () => t('Back office', 'Gestión'),
    roles: ['agent', 'broker'],
    Page: BackOffice,
  },
]
