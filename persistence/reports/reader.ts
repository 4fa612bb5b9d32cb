import type { MarketEvent } from '../../core/events.js'
import type { Day, Instant } from '../../core/units.js'
import { loadBatch } from '../load-batch.js'
import type { OnBatch, Store } from '../store.js'
import { Reference } from './reference.js'

/** Both ends are included. */
export interface Days {
  readonly from: Day
  readonly to: Day
}

export interface DatedEvent {
  readonly event: MarketEvent
  readonly time: Instant
  /** The Madrid day on which it happened. */
  readonly day: Day
  /** As it stood then. It is one object, which moves on with the reading. */
  readonly reference: Reference
}

/** Streams a journal's events, one batch in memory at a time, beside a venue or without one. */
export class JournalReader {
  /** `last` is the last acknowledged batch, so every reading sees the same history. */
  constructor(
    readonly store: Store,
    readonly last: number,
    private readonly onBatch: OnBatch = () => {},
  ) {}

  /**
   * The events of those days in order; `to` may be Infinity. Earlier batches are skimmed for the
   * reference. Without `orders`, the reports on accepted orders are left out.
   */
  *events({ from, to }: Days, { orders = true } = {}): Generator<DatedEvent> {
    const reference = new Reference()
    let [checksum, dayStart] = [0, 0]
    for (let number = 1; number <= this.last; number++) {
      this.onBatch(number - 1, this.last)
      const batch = loadBatch(this.store, number, checksum)
      checksum = batch.checksum
      for (const entry of batch.timeline(() => orders && reference.day >= from)) {
        if ('command' in entry) {
          if (entry.command.type === 'day') dayStart = entry.command.start
          reference.onCommand(entry.command, entry.time)
          continue
        }
        const { event, time } = entry
        reference.onEvent(event)
        // A day's command first lets the last timers of the day before fire.
        const day = time < dayStart ? reference.day - 1 : reference.day
        if (day > to) return
        if (day >= from) yield { event, time, day, reference }
      }
    }
  }
}
