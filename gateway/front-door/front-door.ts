import type { Logger } from 'pino'
import type { Access, Credentials } from '../access.js'
import { Attempts, networkOf } from './attempts.js'
import { LOGIN_NAME, type LoginRecord, SANDBOX_OPERATOR } from './logins.js'
import type { MarketLogins } from './market-logins.js'
import { isPassword } from './passwords.js'
import type { Sites } from './sites.js'
import type { TlsMaterial } from './tls.js'
import { Tokens } from './tokens.js'

export interface FrontDoorOptions {
  readonly logins: MarketLogins
  readonly sites: Sites
  readonly tls: TlsMaterial | undefined
  readonly log: Logger
  /** Given for a sandbox, which asks for no proof. It makes the agent, if there is none yet. */
  readonly admitStandIn?: ((agent: string) => void) | undefined
}

function accessOf({ login, role, agents, readOnly }: LoginRecord): Access {
  return { login, role, agents, readOnly }
}

/** Decides who comes in, for every protocol. */
export class FrontDoor {
  /** Unset where the venue speaks plain text. */
  readonly tls: TlsMaterial | undefined
  readonly sites: Sites
  readonly logins: MarketLogins
  readonly tokens = new Tokens(Date)
  private readonly attempts = new Attempts()
  private closed = false

  constructor(private readonly options: FrontDoorOptions) {
    this.tls = options.tls
    this.sites = options.sites
    this.logins = options.logins
    this.logins.watch((login) => this.tokens.endAllOf(login))
  }

  /** Gives nothing to refuse the client. Rejects with BusyError if too many are waiting. */
  authenticate(credentials: Credentials): Promise<Access | undefined> | Access | undefined {
    if (this.closed || !LOGIN_NAME.test(credentials.login)) return undefined
    const isSandbox = this.options.admitStandIn !== undefined
    return isSandbox ? this.enterSandbox(credentials.login) : this.verify(credentials)
  }

  /** As `authenticate`, for a client that brings a token. */
  redeem(login: string, token: string): Access | undefined {
    if (this.closed || !LOGIN_NAME.test(login)) return undefined
    if (this.options.admitStandIn !== undefined) return this.enterSandbox(login)
    const access = this.tokens.accessOf(token)
    return access?.login === login ? access : undefined
  }

  /** Refuses everyone from now on, those who are waiting included. */
  close(): void {
    this.closed = true
  }

  private enterSandbox(login: string): Access | undefined {
    const access = this.sandboxAccess(login)
    for (const agent of access?.agents ?? []) this.options.admitStandIn?.(agent)
    return access
  }

  private sandboxAccess(login: string): Access | undefined {
    const record = this.logins.find(login)
    if (record !== undefined) return record.revoked ? undefined : accessOf(record)
    return login === SANDBOX_OPERATOR
      ? { login, role: 'operator', agents: [], readOnly: false }
      : { login, role: 'agent', agents: [login], readOnly: false }
  }

  private async verify(credentials: Credentials): Promise<Access | undefined> {
    const { logins } = this
    const { login, client } = credentials
    const address = client?.address ?? ''
    // A certificate has a queue of its own, which no stranger at the same address can fill.
    const source = client?.certificate?.trusted
      ? client.certificate.fingerprint
      : networkOf(address)
    let fault: string | undefined = 'the venue is stopping'
    const passed = await this.attempts.run(source, login, async () => {
      if (this.closed) return false
      const hash = logins.find(login)?.passwordHash
      const matches = await isPassword(credentials.password, hash)
      // The login may have changed meanwhile, so it is judged as it is now.
      const record = logins.find(login)
      fault = this.faultOf(record, credentials, matches && hash === record?.passwordHash)
      return fault === undefined
    })
    const record = logins.find(login)
    if (passed && record !== undefined) return accessOf(record)
    // An unknown name may be a password that was typed in the wrong place.
    this.options.log.warn({ login: record?.login, address, why: fault }, 'A login was refused')
    return undefined
  }

  /** For the log alone: every client hears the same refusal. */
  private faultOf(
    record: LoginRecord | undefined,
    { username, client }: Credentials,
    isRightPassword: boolean,
  ): string | undefined {
    if (record === undefined) return 'unknown login'
    if (record.revoked) return 'revoked login'
    const certificate = client?.certificate
    if (certificate === undefined) {
      if (record.certificates.length > 0) return 'no certificate'
    } else {
      const { trusted, fingerprint } = certificate
      if (!trusted) return 'certificate expired or from another authority'
      if (this.logins.isRevokedCertificate(fingerprint)) return 'revoked certificate'
      if (!record.certificates.includes(fingerprint)) return 'certificate not tied to this login'
    }
    if (username !== '' && username !== record.login) return 'Username differs from SenderCompID'
    return isRightPassword ? undefined : 'wrong password'
  }
}
