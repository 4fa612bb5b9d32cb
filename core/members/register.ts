import type { Role } from '../operations/operation.js'
import type { Optional } from '../optional.js'
import type { Area } from '../products/families.js'
import type { Instant } from '../units.js'
import type { Particulars } from './particulars.js'

export interface Broker {
  readonly broker: string
  readonly legalName: string
  readonly logins: readonly string[]
  /** The agents whose OTC trades it may register. */
  mandates: readonly string[]
}

/** What an agent may ask to have changed (Rules §2.1.3). */
export interface DataChange extends Optional<Particulars> {
  readonly taxRate?: number | undefined
  /** Only ids: the people are kept outside the journal. */
  readonly addContact?: string | undefined
  readonly removeContact?: string | undefined
}

export interface ChangeRequest {
  readonly id: number
  readonly agent: string
  readonly login: string
  readonly at: Instant
  readonly change: DataChange
}

export interface StoredLogin {
  readonly login: string
  readonly role: Role
  readonly agents: readonly string[]
  /** A Technical Manager's balancing areas. All, if unset. */
  readonly areas?: readonly Area[] | undefined
  readonly readOnly: boolean
  readonly passwordHash: string | undefined
  readonly certificates: readonly string[]
  readonly revoked: boolean
}

/** What the market knows of its members, apart from what each agent holds. */
export interface Register {
  readonly brokers: Map<string, Broker>
  /** Those that await the operator. */
  readonly changeRequests: Map<number, ChangeRequest>
  /** Those made or changed by an operation. Each hides the configuration's of the same name. */
  readonly logins: Map<string, StoredLogin>
  lastChangeRequest: number
}

export function emptyRegister(): Register {
  return { brokers: new Map(), changeRequests: new Map(), logins: new Map(), lastChangeRequest: 0 }
}
