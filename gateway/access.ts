import type { Role } from '../core/operations/operation.js'

export { type Role, ROLES } from '../core/operations/operation.js'

/** What the transport knows of the other end. */
export interface Client {
  readonly address: string
  /** `trusted` if the venue's authority signed it and it is in date. */
  readonly certificate?: { readonly fingerprint: string; readonly trusted: boolean }
}

/** What a client offers to prove who it is. An absent text is empty. */
export interface Credentials {
  /** Over FIX, the SenderCompID. */
  readonly login: string
  readonly username: string
  readonly password: string
  readonly client?: Client | undefined
}

/** What a login may do, whichever protocol it uses. */
export interface Access {
  readonly login: string
  readonly role: Role
  /** Whom the login acts for. The first is the default. */
  readonly agents: readonly string[]
  /** A drop copy: it sees all that its agents do, and changes nothing. */
  readonly readOnly: boolean
}

/** Gives nothing to refuse the client. */
export type Authenticate = (
  credentials: Credentials,
) => Promise<Access | undefined> | Access | undefined

/** One open connection, as the operator sees it. */
export interface ConnectionSummary {
  readonly protocol: 'fix' | 'ws'
  readonly remote: string
  /** Unset until it has logged on. */
  readonly login: string | undefined
  readonly unsentBytes: number
}
