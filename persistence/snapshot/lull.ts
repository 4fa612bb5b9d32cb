import { type EventLoopUtilization, performance } from 'node:perf_hooks'

/** The thread counts as busy once it works for more than this share of the time. */
const BUSY_SHARE = 0.5
const LULL_MS = 5000

/** Tells whether this thread has had little to do for some seconds. */
export class Lull {
  private latest: EventLoopUtilization
  private calmMs = 0

  constructor(private readonly read = () => performance.eventLoopUtilization()) {
    this.latest = read()
  }

  /** Call it several times a second. */
  holds(): boolean {
    const now = this.read()
    const active = now.active - this.latest.active
    const elapsed = active + now.idle - this.latest.idle
    this.latest = now
    this.calmMs = active > elapsed * BUSY_SHARE ? 0 : this.calmMs + elapsed
    return this.calmMs >= LULL_MS
  }
}
