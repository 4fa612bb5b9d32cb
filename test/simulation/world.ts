import { parseMadridTime } from '../../proto/madrid-time.js'

/** A promise of the venue's that was broken. `check` names which. */
export class Violation extends Error {
  constructor(check, details) {
    super(`${check}: ${details}`)
    this.check = check
  }
}

/** The one source of time and chance, so that a seed decides everything. */
export class World {
  /** Real time, which heartbeats and leases follow. */
  time = Date.UTC(2027, 0, 1)
  /** Market time leaps ahead of it. The first weeks hold a month's end, Easter and summer time. */
  marketLead = parseMadridTime('2027-03-22 07:00') - this.time
  /** Once set, no new fault begins. */
  calm = false
  /** The first error that no simulated fault explains. */
  failure = undefined
  hasWoken = false
  /** How often each thing has happened. */
  counts = {}
  /** The latest task first. */
  #agenda = []
  #countdowns = new Map()
  #state

  constructor(seed) {
    this.#state = seed
  }

  get marketTime() {
    return this.time + this.marketLead
  }

  /** A whole number below `limit`: a Weyl sequence through MurmurHash3's finaliser. */
  random(limit) {
    let bits = (this.#state = (this.#state + 0x9e3779b9) | 0)
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b)
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35)
    return ((bits ^ (bits >>> 16)) >>> 0) % limit
  }

  pick(items) {
    return items.length === 0 ? undefined : items[this.random(items.length)]
  }

  oneIn(odds) {
    return this.random(odds) === 0
  }

  /** Whether this fault happens now: once in `odds` on average, and never rarer than half that. */
  strikes(fault, odds) {
    const chancesLeft = this.#countdowns.get(fault) ?? this.random(odds)
    this.#countdowns.set(fault, chancesLeft === 0 ? this.random(2 * odds) : chancesLeft - 1)
    if (this.calm || chancesLeft > 0) return false
    this.count(fault)
    return true
  }

  count(what) {
    this.counts[what] = (this.counts[what] ?? 0) + 1
  }

  /** Tasks that fall due together run in the order in which they were given. */
  after(delay, task) {
    const at = this.time + delay
    const index = this.#agenda.findLastIndex((other) => other.at > at) + 1
    this.#agenda.splice(index, 0, { at, task })
  }

  sleep(delay) {
    return new Promise((resolve) => this.after(delay, () => this.wake(resolve)))
  }

  /** Resolves a promise. What waits on it must run before the next step. */
  wake(resolve, value) {
    this.hasWoken = true
    resolve(value)
  }

  every(interval, task) {
    this.after(interval, () => {
      task()
      this.every(interval, task)
    })
  }

  step() {
    const { at, task } = this.#agenda.pop()
    this.time = at
    task()
  }
}
