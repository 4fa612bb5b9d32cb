import type { Market } from '../../core/market.js'
import { canOperate } from '../../core/members/logins.js'
import { SANDBOX_OPERATOR } from './front-door.js'
import type { LoginDirectory, LoginRecord } from './logins.js'

export interface MarketLoginsOptions {
  readonly market: Market
  /** The configuration's logins, and their names. */
  readonly listed: LoginDirectory
  readonly names: readonly string[]
  readonly checksCertificates: boolean
}

/** The logins that operations have made or changed, over those of the configuration. */
export class MarketLogins implements LoginDirectory {
  readonly checksCertificates: boolean
  private readonly listeners: ((login: string) => void)[] = []

  constructor(private readonly options: MarketLoginsOptions) {
    this.checksCertificates = options.checksCertificates
  }

  /** Either source can shut a login out. */
  find(login: string): LoginRecord | undefined {
    const listed = this.options.listed.find(login)
    const stored = this.options.market.view.register.logins.get(login)
    if (stored === undefined) return listed
    return listed?.revoked ? { ...stored, revoked: true } : stored
  }

  isRevokedInFile(login: string): boolean {
    return this.options.listed.find(login)?.revoked ?? false
  }

  all(): LoginRecord[] {
    const { names, market } = this.options
    const every = new Set([...names, ...market.view.register.logins.keys()])
    return [...every].flatMap((login) => this.find(login) ?? [])
  }

  operators(): string[] {
    const named = this.all().flatMap((record) => (canOperate(record) ? record.login : []))
    const hasStandIn = this.options.market.settings.sandbox && !this.find(SANDBOX_OPERATOR)
    return hasStandIn ? [...named, SANDBOX_OPERATOR] : named
  }

  isRevokedCertificate(fingerprint: string): boolean {
    return this.options.listed.isRevokedCertificate(fingerprint)
  }

  watch(listener: (login: string) => void): void {
    this.options.listed.watch(listener)
    this.listeners.push(listener)
  }

  /** Runs an operation on a login and, if it changed anything, tells the listeners at once. */
  changing<Output>(login: string, perform: () => Output): Output {
    const before = JSON.stringify(this.find(login))
    const output = perform()
    if (JSON.stringify(this.find(login)) !== before) this.announceChange(login)
    return output
  }

  announceChange(login: string): void {
    for (const listener of this.listeners) listener(login)
  }
}
