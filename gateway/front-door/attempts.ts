import { setTimeout as sleep } from 'node:timers/promises'

const MAX_WAITING = 256
const MAX_WAITING_PER_SOURCE = 32
const FIRST_DELAY_MS = 250
const LONGEST_DELAY_MS = 4000
const MAX_REMEMBERED_FAILURES = 10_000

/** Too many logins are waiting to be checked. */
export class BusyError extends Error {
  constructor() {
    super('Too many logins are being checked. Try again in a few seconds')
  }
}

interface Source {
  waiting: number
  /** Settles when the source's latest attempt is over. */
  last: Promise<unknown>
}

/**
 * Paces password checks. One runs at a time, so that they never take more than one core. Each
 * source has one place in that line, and waits longer for it after each failure. Failures count
 * against a source and name together, never a name alone, so a stranger cannot lock a login out.
 */
export class Attempts {
  private readonly sources = new Map<string, Source>()
  private readonly failures = new Map<string, number>()
  private waiting = 0
  private lastCheck: Promise<unknown> = Promise.resolve()

  constructor(private readonly wait: (ms: number) => Promise<unknown> = pause) {}

  /** @throws BusyError at once, if the source's queue or the whole queue is full. */
  async run(from: string, login: string, check: () => Promise<boolean>): Promise<boolean> {
    const source = this.sources.get(from) ?? { waiting: 0, last: Promise.resolve() }
    // A source's first place is kept for it until there are that many sources.
    const taken = source.waiting === 0 ? this.sources.size : this.waiting
    if (source.waiting >= MAX_WAITING_PER_SOURCE || taken >= MAX_WAITING) throw new BusyError()
    this.sources.set(from, source)
    source.waiting++
    this.waiting++
    const attempt = source.last.then(() => this.attempt(`${from} ${login}`, check))
    source.last = attempt.catch(() => undefined)
    try {
      return await attempt
    } finally {
      this.waiting--
      if (--source.waiting === 0) this.sources.delete(from)
    }
  }

  private async attempt(key: string, check: () => Promise<boolean>): Promise<boolean> {
    const failures = this.failures.get(key) ?? 0
    // The wait comes first, or a guesser would take silence for a no and hang up.
    if (failures > 0) {
      await this.wait(Math.min(FIRST_DELAY_MS * 2 ** (failures - 1), LONGEST_DELAY_MS))
    }
    const checked = this.lastCheck.then(check)
    this.lastCheck = checked.catch(() => undefined)
    const passed = await checked
    this.failures.delete(key)
    if (!passed) this.failures.set(key, failures + 1)
    if (this.failures.size > MAX_REMEMBERED_FAILURES) {
      const [oldest] = this.failures.keys()
      this.failures.delete(oldest)
    }
    return passed
  }
}

/** It does not keep a stopping venue alive. */
function pause(ms: number): Promise<void> {
  return sleep(ms, undefined, { ref: false })
}

/** One IPv6 subscriber has a whole /64 to send from. */
export function networkOf(address: string): string {
  if (!address.includes(':') || address.includes('.')) return address
  const [head, tail = []] = address.split('::').map((part) => part.split(':').filter(Boolean))
  const zeros = Array<string>(Math.max(0, 8 - head.length - tail.length)).fill('0')
  return [...head, ...zeros, ...tail].slice(0, 4).join(':')
}
