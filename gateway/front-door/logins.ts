import type { Area } from '../../core/products/families.js'
import type { Access } from '../access.js'

/** No colon, so that a gateway can build names of its own from a login's. */
export const LOGIN_NAME = /^(?!\s)[^\p{C}:]{1,64}(?<!\s)$/u
export const LOGIN_NAME_RULE = 'a name of 1 to 64 printable characters with no colon'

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

/** Where logins are kept. */
export interface LoginDirectory {
  find(login: string): LoginRecord | undefined
  isRevokedCertificate(fingerprint: string): boolean
  /** `listener` hears of each login whose rights, password or certificates have changed. */
  watch(listener: (login: string) => void): void
}

export interface LoginList {
  readonly logins: readonly LoginRecord[]
  readonly revokedCertificates: readonly string[]
}

/** The logins of a list, such as the configuration's. */
export class ListedLogins implements LoginDirectory {
  private records = new Map<string, LoginRecord>()
  private revoked = new Set<string>()
  private readonly listeners: ((login: string) => void)[] = []

  constructor(list: LoginList) {
    this.replace(list)
  }

  find(login: string): LoginRecord | undefined {
    return this.records.get(login)
  }

  isRevokedCertificate(fingerprint: string): boolean {
    return this.revoked.has(fingerprint)
  }

  watch(listener: (login: string) => void): void {
    this.listeners.push(listener)
  }

  replace({ logins, revokedCertificates }: LoginList): void {
    const before = [...this.records.keys()].map((login) => [login, this.standingOf(login)])
    this.records = new Map(logins.map((record) => [record.login, record]))
    this.revoked = new Set(revokedCertificates)
    for (const [login, standing] of before) {
      if (standing === this.standingOf(login)) continue
      for (const listener of this.listeners) listener(login)
    }
  }

  private standingOf(login: string): string {
    const record = this.records.get(login)
    return JSON.stringify([record, record?.certificates.filter((each) => this.revoked.has(each))])
  }
}
