import type { Market } from '../../core/market.js'
import type { Instant } from '../../core/units.js'
import { WorkerQueue } from '../worker-queue.js'
import type { DocumentJob, Issued } from './issue.js'
import type { DocumentEvent, Format } from '../streams/documents.js'

const MOST_WAITING = 64

/** Makes, stores and reads the files of invoices and notes in another thread. */
export class Documents {
  private readonly queue: WorkerQueue<DocumentJob, Issued>

  constructor(
    directory: string,
    private readonly market: Market,
  ) {
    this.queue = new WorkerQueue(new URL('worker.js', import.meta.url), MOST_WAITING, directory)
  }

  /** The event must have been acknowledged. Rejects with QueueFullError if busy. */
  file(event: DocumentEvent, time: Instant, format: Format): Promise<Issued> {
    const { settings, agents } = this.market.view
    const { agent } = event.type === 'invoiced' ? event.invoice : event.note
    const current = { venue: settings.invoicing, agent: agents.get(agent)?.particulars }
    return this.queue.run({ event, time, format, current })
  }

  close(): Promise<void> {
    return this.queue.close()
  }
}
