import type { Market } from '../../core/market.js'
import type { Journal } from '../journal.js'
import { WorkerQueue } from '../worker-queue.js'
import { SnapshotFiles } from './files.js'
import { Lull } from './lull.js'
import { encodeSnapshot } from './snapshot.js'

/** How much journal a restart may have to replay, unless the venue stopped in a rush. */
const SNAPSHOT_EVERY_BYTES = 16 * 1024 * 1024
/** The thread slows trading where cores are few, so it waits for a lull, but only this many turns. */
const TURNS_SKIPPED_IN_A_RUSH = 15
/** A large state waits for this many times its file's size, so that copying it is not all the work. */
const JOURNAL_PER_SNAPSHOT_BYTE = 8
const POLL_MS = 250

export interface Taken {
  readonly size: number
  readonly warnings: readonly string[]
}

export interface SnapshotLog {
  info(fields: object, message: string): void
  warn(fields: object, message: string): void
}

/** Takes snapshots in another thread, which replays the journal into a market of its own. */
export class Snapshotter {
  private timer: NodeJS.Timeout | undefined
  private taking: Promise<void> | undefined
  private dueAt: number

  constructor(
    private readonly data: { directory: string; journal: Journal; market: Market },
    private readonly log: SnapshotLog,
    private readonly everyBytes = SNAPSHOT_EVERY_BYTES,
  ) {
    this.dueAt = everyBytes
  }

  /** Call it once the journal's last batch is known to be acknowledged. */
  start(): void {
    const lull = new Lull()
    this.timer ??= setInterval(() => void this.takeIfDue(lull.holds()), POLL_MS).unref()
  }

  /** A failure is logged and costs only restart time: the journal has everything. */
  takeIfDue(isLull: boolean): Promise<void> | undefined {
    const { journal } = this.data
    const patience = isLull ? 0 : TURNS_SKIPPED_IN_A_RUSH * this.everyBytes
    if (journal.bytesHandled >= this.dueAt + patience && journal.lastAcknowledged > 0) {
      this.taking ??= this.take().finally(() => (this.taking = undefined))
    }
    return this.taking
  }

  /** If it was started, stores the market as it stands, so that the next start replays nothing. */
  async close(): Promise<void> {
    if (this.timer === undefined) return
    clearInterval(this.timer)
    await this.taking
    const { directory, journal, market } = this.data
    const { batch } = journal.head
    if (batch === 0 || batch !== journal.lastAcknowledged) return
    try {
      await new SnapshotFiles(directory).write(batch, encodeSnapshot(journal, market))
    } catch (error) {
      this.failed(batch, error)
    }
  }

  private async take(): Promise<void> {
    const { directory, journal } = this.data
    const { lastAcknowledged: batch, bytesHandled: reached } = journal
    // A thread for each snapshot, so that its copy of the market is freed in between.
    const worker = new WorkerQueue<number, Taken>(
      new URL('worker.js', import.meta.url),
      1,
      directory,
    )
    this.dueAt = reached + this.everyBytes
    try {
      const { size, warnings } = await worker.run(batch)
      this.dueAt = Math.max(this.dueAt, reached + JOURNAL_PER_SNAPSHOT_BYTE * size)
      for (const warning of warnings) this.log.warn({}, warning)
      this.log.info({ batch, bytes: size }, 'Took a snapshot')
    } catch (error) {
      this.failed(batch, error)
    } finally {
      await worker.close()
    }
  }

  private failed(batch: number, error: unknown): void {
    this.log.warn({ batch, err: error }, 'No snapshot was taken, so a restart will take longer')
  }
}
