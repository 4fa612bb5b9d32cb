import type { Route } from './route.js'
import { MESSAGE_ROUTES } from './routes/messages.js'

export const ROUTES: readonly Route[] = [
  // One line for each file of routes.
  ...MESSAGE_ROUTES,
]
