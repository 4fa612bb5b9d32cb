import type { View } from '../frame/view.js'

export const BACK_OFFICE_VIEWS: readonly View[] = []
