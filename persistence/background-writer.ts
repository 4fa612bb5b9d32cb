import type { IndexPage } from './store.js'
import { WorkerQueue } from './worker-queue.js'

/** A smaller batch is stored sooner than another thread could be woken to store it. */
const LEAST_BYTES = 32 * 1024
const MOST_BYTES = 8 * 1024 * 1024

export const IDLE = 0
const WRITING = 1

export interface WriterSetup<Options = unknown> {
  /** What the thread needs to open the store. */
  readonly options: Options
  /** Holds the record that is being written. */
  readonly record: Uint8Array
  readonly state: Int32Array
}

/** Null asks only for an answer, which shows that the thread has started. */
export type WriteJob = {
  readonly number: number
  readonly length: number
  readonly pages: readonly IndexPage[]
} | null

/** Stores large batches in another thread, one at a time, while the next batch is matched. */
export class BackgroundWriter {
  private readonly record = new Uint8Array(new SharedArrayBuffer(MOST_BYTES))
  private readonly state = new Int32Array(new SharedArrayBuffer(4))
  private readonly queue: WorkerQueue<WriteJob, void>
  private thread: 'absent' | 'starting' | 'ready' = 'absent'

  constructor(options: unknown) {
    const setup: WriterSetup = { options, record: this.record, state: this.state }
    this.queue = new WorkerQueue(new URL('writer-thread.js', import.meta.url), 1, setup)
  }

  /** Gives nothing if the caller had better store the batch itself. */
  write(number: number, record: Buffer, pages: readonly IndexPage[]): Promise<void> | undefined {
    const { length } = record
    if (length < LEAST_BYTES || length > MOST_BYTES) return undefined
    if (this.thread === 'absent') this.start()
    if (this.thread !== 'ready') return undefined
    this.record.set(record)
    Atomics.store(this.state, 0, WRITING)
    return this.queue.run({ number, length, pages })
  }

  /** Blocks until the batch that is being written has been stored, or has failed. */
  wait(): void {
    Atomics.wait(this.state, 0, WRITING)
  }

  close(): Promise<void> {
    return this.queue.close()
  }

  /** No order waits for the thread to start. If it cannot, the caller goes on storing every batch. */
  private start(): void {
    this.thread = 'starting'
    this.queue.run(null).then(
      () => (this.thread = 'ready'),
      (error: Error) => process.emitWarning(`The journal's thread did not start: ${error.message}`),
    )
  }
}
