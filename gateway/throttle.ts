import { type Refusal, refuse } from '../core/refusals.js'
import { type Instant, SECOND } from '../core/units.js'

/** Refusals are journaled too, so a client that ignores them this many times over is cut off. */
const FLOOD_FACTOR = 10

/** Counts a connection's messages in windows of one second. */
export class Throttle {
  private readonly throttled: Refusal
  private readonly limit: number
  private windowStart: Instant = 0
  private count = 0

  /** A limit of 0 is none. */
  constructor(messagesPerSecond: number) {
    this.limit = messagesPerSecond || Infinity
    this.throttled = refuse('throttled', `The limit is ${messagesPerSecond} messages a second.`)
  }

  /** Why the message last counted must not be acted on, if it must not. */
  get refusal(): Refusal | undefined {
    return this.count > this.limit ? this.throttled : undefined
  }

  get flooded(): boolean {
    return this.count > this.limit * FLOOD_FACTOR
  }

  countMessage(now: Instant): void {
    if (now - this.windowStart >= SECOND || now < this.windowStart) {
      this.windowStart = now
      this.count = 0
    }
    this.count++
  }
}
