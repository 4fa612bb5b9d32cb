import type { Stream, StreamEntry } from '../../../persistence/streams/streams.js'

/** The counters that are stored with the `held` stream. */
const Mark = {
  /** The last position of `held` that has been given a number. */
  Taken: 0,
  /** Positions of `sent`: the stranded messages follow the first and end with the last. */
  StrandedAfter: 1,
  StrandedTaken: 2,
  StrandedLast: 3,
} as const

export interface WaitingMessage {
  readonly entry: StreamEntry
  readonly mayHaveBeenSeen: boolean
}

/**
 * A login's messages that have no number that the client could ask for. First come the stranded
 * ones, which were numbered before a reset and are not known to have left. Then come those held
 * while the client was away or behind.
 */
export class Waiting {
  constructor(
    private readonly sent: Stream,
    private readonly held: Stream,
  ) {}

  /** At most how many there are: some stranded positions were session messages. */
  get count(): number {
    return this.strandedCount + this.held.position - this.held.mark(Mark.Taken)
  }

  /** Queues the messages of `sent` after one position and up to another. */
  strand(after: number, last: number): void {
    const { held } = this
    if (after === last) return
    // While some are still stranded, all that was sent since are copies of the others.
    if (this.strandedCount === 0) {
      held.setMark(Mark.StrandedAfter, after)
      held.setMark(Mark.StrandedLast, last)
    }
    held.setMark(Mark.StrandedTaken, held.mark(Mark.StrandedAfter))
  }

  /** Up to `limit` committed messages, oldest first. Each stops waiting as it is yielded. */
  take(limit: number): Iterable<WaitingMessage> {
    return this.strandedCount > 0 ? this.takeStranded(limit) : this.takeHeld(limit)
  }

  private get strandedCount(): number {
    return this.held.mark(Mark.StrandedLast) - this.held.mark(Mark.StrandedTaken)
  }

  private *takeStranded(limit: number): Generator<WaitingMessage> {
    const { held } = this
    const last = held.mark(Mark.StrandedLast)
    const read = this.sent.read(held.mark(Mark.StrandedTaken) + 1, limit)
    const entries = read.filter(({ position }) => position <= last)
    for (const entry of entries) {
      held.setMark(Mark.StrandedTaken, entry.position)
      yield { entry, mayHaveBeenSeen: true }
    }
    if (entries.length < limit) held.setMark(Mark.StrandedTaken, last)
  }

  private *takeHeld(limit: number): Generator<WaitingMessage> {
    const { held } = this
    for (const entry of held.read(held.mark(Mark.Taken) + 1, limit)) {
      held.setMark(Mark.Taken, entry.position)
      yield { entry, mayHaveBeenSeen: false }
    }
  }
}
