import { createHash, randomBytes } from 'node:crypto'
import type { Instant } from '../../core/units.js'
import type { Access } from '../access.js'

const LIFETIME_MS = 15 * 60_000
const MAX_TOKENS_PER_LOGIN = 100

export interface IssuedToken {
  readonly token: string
  readonly expiresAt: Instant
}

interface Grant {
  readonly access: Access
  readonly expiresAt: Instant
  /** By the steady clock, so that setting the machine's back makes no token last longer. */
  readonly issuedAt: number
}

/** Looking up a digest takes a time that tells nothing about any token. */
function digestOf(token: string): string {
  return createHash('sha256').update(token).digest('base64')
}

/** Short-lived proof of a login. They are kept in memory only, so a restart ends them all. */
export class Tokens {
  /** Oldest first. */
  private readonly grants = new Map<string, Grant>()
  private readonly byLogin = new Map<string, Set<string>>()

  constructor(
    private readonly clock: { now(): Instant },
    private readonly steadyClock: { now(): number } = performance,
  ) {}

  /** A login that has too many loses its oldest. */
  issue(access: Access): IssuedToken {
    const now = this.clock.now()
    for (const [digest, grant] of this.grants) {
      if (this.isCurrent(grant)) break
      this.remove(digest)
    }
    const token = randomBytes(32).toString('base64url')
    const expiresAt = now + LIFETIME_MS
    const own = (this.byLogin.get(access.login) ?? new Set<string>()).add(digestOf(token))
    this.byLogin.set(access.login, own)
    this.grants.set(digestOf(token), { access, expiresAt, issuedAt: this.steadyClock.now() })
    const [oldest] = own
    if (own.size > MAX_TOKENS_PER_LOGIN) this.remove(oldest)
    return { token, expiresAt }
  }

  accessOf(token: string): Access | undefined {
    const grant = this.grants.get(digestOf(token))
    return grant !== undefined && this.isCurrent(grant) ? grant.access : undefined
  }

  endAllOf(login: string): void {
    for (const digest of this.byLogin.get(login) ?? []) this.remove(digest)
  }

  private isCurrent({ expiresAt, issuedAt }: Grant): boolean {
    return expiresAt > this.clock.now() && this.steadyClock.now() - issuedAt < LIFETIME_MS
  }

  private remove(digest: string): void {
    const login = this.grants.get(digest)?.access.login ?? ''
    const own = this.byLogin.get(login)
    this.grants.delete(digest)
    own?.delete(digest)
    if (own?.size === 0) this.byLogin.delete(login)
  }
}
