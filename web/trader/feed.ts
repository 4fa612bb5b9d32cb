import type { Book, Client } from '../../proto/client/browser.js'
import { Tape } from './tape.js'

const RETRY_MS = 2000

/** One subscription and its trades. Once closed, it still holds what it last knew. */
export class Feed<Entry> {
  book: Book<Entry> | undefined
  tape: Tape | undefined
  error: Error | undefined
  private isClosed = false

  constructor(
    private readonly client: Client,
    private readonly subscribe: () => Promise<Book<Entry>>,
    private readonly mostTrades: number,
    private readonly changed: () => void,
  ) {
    void this.open()
  }

  close(): void {
    this.isClosed = true
    this.book?.close()
  }

  private async open(): Promise<void> {
    if (this.isClosed) return
    try {
      const book = await this.subscribe()
      if (this.isClosed) return book.close()
      this.book = book
      this.error = undefined
      this.tape = new Tape(this.client, book, this.mostTrades, this.changed)
      book.on('change', this.changed)
    } catch (error) {
      this.error = error as Error
      setTimeout(() => this.open(), RETRY_MS)
    }
    this.changed()
  }
}
