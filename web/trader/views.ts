import type { View } from '../frame/view.js'

export const TRADER_VIEWS: readonly View[] = []
