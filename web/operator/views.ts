import type { View } from '../frame/view.js'

export const OPERATOR_VIEWS: readonly View[] = []
