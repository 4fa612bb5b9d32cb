import type { LeaseStore } from './log.js'

/**
 * Chooses the primary. A lease has run out when a standby has watched it go unrenewed for its
 * length, so no two machines' clocks are compared. Safety rests on the log, and not on this.
 */
export class Lease {
  /** Who held it when last seen. Empty for nobody. */
  holder = ''
  private watched: { readonly revision: number; readonly since: number } | undefined

  /** `self` is unique to this process. `now` is real time in milliseconds, and never goes back. */
  constructor(
    private readonly store: LeaseStore,
    private readonly self: string,
    private readonly lengthMs: number,
    private readonly now: () => number,
  ) {}

  /** Takes the lease if it is free or has run out, or with `force` in any case. */
  async acquire(force = false): Promise<boolean> {
    const before = this.watched
    // Time without a quorum does not count, since the holder could not renew in it.
    this.watched = undefined
    const { holder, revision } = await this.store.read()
    this.holder = holder
    this.watched = before?.revision === revision ? before : { revision, since: this.now() }
    const isFree = holder === '' || this.now() - this.watched.since >= this.lengthMs
    if (!(force || isFree || holder === this.self)) return false
    if (!(await this.store.write(this.self, revision))) return false
    this.holder = this.self
    return true
  }

  /** Answers false once another node has the lease. */
  renew(): Promise<boolean> {
    return this.replaceOwn(this.self)
  }

  /** Lets a standby take over at once. */
  async release(): Promise<void> {
    await this.replaceOwn('')
  }

  private async replaceOwn(next: string): Promise<boolean> {
    for (;;) {
      const { holder, revision } = await this.store.read()
      this.holder = holder
      if (holder !== this.self) return false
      if (await this.store.write(next, revision)) return true
    }
  }
}
