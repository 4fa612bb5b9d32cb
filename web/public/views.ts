import type { View } from '../frame/view.js'

export const PUBLIC_VIEWS: readonly View[] = []
