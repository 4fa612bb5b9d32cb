import type { QueryInput, QueryName, QueryOutput, ReportJob } from '../reports/queries.js'
import type { Streams } from '../streams/streams.js'
import { WorkerQueue } from '../worker-queue.js'
import type { HistoryJob, HistoryPage, HistoryQuery } from './query.js'

const MOST_WAITING = 64

/** Reads pages of the journal's streams in another thread. */
export class History {
  private readonly queue: WorkerQueue<HistoryJob | ReportJob, unknown>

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
    const job = { ...query, last, unstoredIndex: stream.unstoredIndex }
    return this.queue.run(job) as Promise<HistoryPage>
  }

  /** Works out one of `QUERIES` over those streams, under the same terms as a page. */
  async report<Name extends QueryName>(
    name: Name,
    streams: readonly string[],
    input: QueryInput<Name>,
  ): Promise<QueryOutput<Name>> {
    const reached = streams
      .map((each) => this.streams.get(each))
      .map((stream) => ({ stream, last: stream.position }))
    await this.durable()
    const sources = reached.map(({ stream: { name, unstoredIndex }, last }) => ({
      name,
      unstoredIndex,
      last,
    }))
    return this.queue.run({ name, sources, input }) as Promise<QueryOutput<Name>>
  }

  close(): Promise<void> {
    return this.queue.close()
  }
}
