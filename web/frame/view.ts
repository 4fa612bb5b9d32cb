import type { FunctionComponent } from 'preact'
import type { Client } from '../../proto/client/browser.js'
import type { Role } from './session.js'

/** One tab. It is made afresh whenever the login or the agent changes. */
export interface View {
  /** Its address, after `#`. */
  readonly id: string
  readonly title: () => string
  readonly roles: readonly Role[] | 'public'
  readonly Page: FunctionComponent<{ readonly client: Client }>
}
