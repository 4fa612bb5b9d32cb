import type { Market } from '../../core/market.js'
import { canOperate } from '../../core/members/logins.js'
import { type LoginList, type LoginRecord, SANDBOX_OPERATOR } from './logins.js'

/** The logins that operations have made or changed, over those of the configuration. */
export class MarketLogins {
  private readonly listed: ReadonlyMap<string, LoginRecord>
  private readonly revokedCertificates: ReadonlySet<string>
  private readonly listeners: ((login: string) => void)[] = []

  constructor(
    private readonly market: Market,
    { logins, revokedCertificates }: LoginList,
    readonly checksCertificates: boolean,
  ) {
    this.listed = new Map(logins.map((record) => [record.login, record]))
    this.revokedCertificates = new Set(revokedCertificates)
  }

  /** Either source can shut a login out. */
  find(login: string): LoginRecord | undefined {
    const listed = this.listed.get(login)
    const stored = this.market.view.register.logins.get(login)
    if (stored === undefined) return listed
    return listed?.revoked ? { ...stored, revoked: true } : stored
  }

  isRevokedInFile(login: string): boolean {
    return this.listed.get(login)?.revoked ?? false
  }

  all(): LoginRecord[] {
    const every = new Set([...this.listed.keys(), ...this.market.view.register.logins.keys()])
    return [...every].flatMap((login) => this.find(login) ?? [])
  }

  operators(): string[] {
    const named = this.all().flatMap((record) => (canOperate(record) ? record.login : []))
    const hasStandIn = this.market.settings.sandbox && !this.find(SANDBOX_OPERATOR)
    return hasStandIn ? [...named, SANDBOX_OPERATOR] : named
  }

  isRevokedCertificate(fingerprint: string): boolean {
    return this.revokedCertificates.has(fingerprint)
  }

  /** `listener` hears of each login whose rights, password or certificates have changed. */
  watch(listener: (login: string) => void): void {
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
