import type { Streams } from '../streams.js'
import { WorkerQueue } from '../worker-queue.js'
import type { HistoryJob, HistoryPage, HistoryQuery } from './query.js'

const MOST_WAITING = 64

/** Reads pages of the journal's streams in another thread. */
export class History {
  private readonly queue: WorkerQueue<HistoryJob, HistoryPage>

  /** `durable` resolves once everything so far is acknowledged. */
  constructor(
    directory: string,
    private readonly streams: Streams,
    private readonly durable: () => Promise<void>,
  ) {
    this.queue = new WorkerQueue(new URL('worker.js', import.meta.url), MOST_WAITING, directory)
  }

  /** Sees all that came before the call, and nothing later. Rejects with QueueFullError if busy. */
  async page(query: HistoryQuery): Promise<HistoryPage> {
    const stream = this.streams.get(query.stream)
    const last = stream.position
    await this.durable()
    return this.queue.run({ ...query, last, unstoredIndex: stream.unstoredIndex })
  }

  close(): Promise<void> {
    return this.queue.close()
  }
}
