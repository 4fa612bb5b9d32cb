import type { History } from '../history/history.js'
import type { HistoryEntry } from '../history/query.js'
import type { Streams } from '../streams/streams.js'
import type { Documents } from './documents.js'
import { documentPath, readIfThere, replaceFile } from './files.js'
import { documentStream, formatsOf, isDocument } from '../streams/documents.js'

const POLL_MS = 1000
const RETRY_MS = 10 * 60_000
const PAGE = 100

interface IssuerParts {
  readonly directory: string
  readonly streams: Streams
  readonly history: History
  readonly documents: Documents
  warn(message: string): void
}

/** Makes each document as it is issued, while its day's certificate and layout are in force. */
export class Issuer {
  private readonly timer = setInterval(() => this.poll(), POLL_MS).unref()
  private running: Promise<void> | undefined
  private closed = false
  /** How far the last round looked in the stream of documents. */
  private seen = 0
  private retryAt = Infinity

  constructor(private readonly parts: IssuerParts) {}

  async close(): Promise<void> {
    this.closed = true
    clearInterval(this.timer)
    await this.running
  }

  private poll(): void {
    const { position } = this.parts.streams.get(documentStream())
    if (this.running || (position === this.seen && Date.now() < this.retryAt)) return
    this.seen = position
    this.retryAt = Infinity
    this.running = this.round()
      .catch((error: Error) => this.retryLater(`Documents could not be stored: ${error.message}`))
      .finally(() => (this.running = undefined))
  }

  private retryLater(cause: string): void {
    this.parts.warn(cause)
    this.retryAt = Date.now() + RETRY_MS
  }

  /** A mark on disk says how many are made without a gap, so a restart goes on from there. */
  private async round(): Promise<void> {
    const mark = documentPath(this.parts.directory, 'made')
    let made = Number(await readIfThere(mark)) || 0
    let waiting: string | undefined
    for (let cursor = made + 1, more = true; more && !this.closed;) {
      const query = { stream: documentStream(), order: 'oldest', limit: PAGE, cursor } as const
      const page = await this.parts.history.page(query)
      for (const entry of page.entries) {
        if (this.closed) break
        const cause = await this.make(entry)
        waiting ??= cause
        if (waiting === undefined) made = entry.position
      }
      await replaceFile(mark, String(made))
      cursor = page.next
      more = page.more
    }
    if (waiting !== undefined) this.retryLater(`${waiting} No invoice or note is lost meanwhile`)
  }

  private async make({ event, time }: HistoryEntry): Promise<string | undefined> {
    if (!isDocument(event)) return undefined
    for (const format of formatsOf(event)) {
      const issued = await this.parts.documents.file(event, time, format)
      if ('waiting' in issued) return issued.waiting
    }
    return undefined
  }
}
