import type { MarketClock } from '../../core/sequencer.js'
import type { Instant } from '../../core/units.js'
import { marketDayAt } from '../../proto/madrid-time.js'

/** The market's clock. A real market's is the machine's; a sandbox may set and speed up its own. */
export class VenueClock implements MarketClock {
  readonly dayAt = marketDayAt
  private realOrigin = Date.now()
  private origin = this.realOrigin

  constructor(private readonly speed: number) {}

  now(): Instant {
    return this.origin + Math.floor((Date.now() - this.realOrigin) * this.speed)
  }

  /** The clock runs on from `time`. */
  set(time: Instant): void {
    this.realOrigin = Date.now()
    this.origin = time
  }
}
