import type { Area } from '../../core/products/families.js'
import type { Access } from '../access.js'

/** No colon, so that a gateway can build names of its own from a login's. */
export const LOGIN_NAME = /^(?!\s)[^\p{C}:]{1,64}(?<!\s)$/u
export const LOGIN_NAME_RULE = 'a name of 1 to 64 printable characters with no colon'

/** In a sandbox this name is the operator, unless a login has it. */
export const SANDBOX_OPERATOR = 'operator'

/** A login as it is kept. It holds no secret in clear. */
export interface LoginRecord extends Access {
  /** A Technical Manager's balancing areas. All, if unset. */
  readonly areas?: readonly Area[] | undefined
  /** Only a sandbox does without. */
  readonly passwordHash: string | undefined
  /** SHA-256 fingerprints. If there are any, the client must present one of them. */
  readonly certificates: readonly string[]
  readonly revoked: boolean
}

/** What the configuration says of logins. */
export interface LoginList {
  readonly logins: readonly LoginRecord[]
  readonly revokedCertificates: readonly string[]
}
