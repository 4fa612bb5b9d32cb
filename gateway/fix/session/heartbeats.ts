import { type Instant, SECOND } from '../../../core/units.js'
import * as Tag from '../../../proto/fix/tags.js'
import { MsgType } from '../codes.js'
import type { Sender } from './sender.js'

/** Heartbeat intervals of silence before the client is asked for a sign of life, and given up. */
const TEST_AFTER = 1.2
const GIVE_UP_AFTER = 2.4

/** Keeps a quiet session alive, and notices a dead one. An interval of 0 does neither. */
export class Heartbeats {
  private intervalMs = 0
  private heardAt: Instant = 0
  private tested = false

  constructor(private readonly sender: Sender) {}

  setInterval(seconds: number): void {
    this.intervalMs = seconds * SECOND
  }

  heard(now: Instant): void {
    this.heardAt = now
    this.tested = false
  }

  isDead(now: Instant): boolean {
    return this.intervalMs > 0 && now - this.heardAt >= this.intervalMs * GIVE_UP_AFTER
  }

  /** Sends a TestRequest or a Heartbeat if one is due. */
  beat(now: Instant): void {
    // If the clock has been set back, the silence counts from here.
    this.heardAt = Math.min(this.heardAt, now)
    const { sender, intervalMs } = this
    if (intervalMs === 0) return
    if (!this.tested && now - this.heardAt >= intervalMs * TEST_AFTER) {
      this.tested = true
      sender.admin(MsgType.TestRequest).timestamp(Tag.TestReqID, now).end()
    } else if (Math.abs(now - sender.lastSentAt) >= intervalMs) {
      sender.admin(MsgType.Heartbeat).end()
    }
  }
}
