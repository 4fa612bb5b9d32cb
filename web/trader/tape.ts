import type { Book, Client, Trade } from '../../proto/client/browser.js'
import { api, url } from '../frame/api.js'
import { dateAndTime } from '../frame/format.js'

export type Print = Pick<Trade, 'trade' | 'price' | 'quantity' | 'time'>

interface Page {
  readonly entries: (Omit<Print, 'time'> & { readonly type: string; readonly time: string })[]
  readonly next: number
  readonly more: boolean
}

const RETRY_MS = 3000

/** The latest of today's trades that still stand, newest first. */
async function history(client: Client, product: string, most: number): Promise<Print[]> {
  const since = `${dateAndTime(client.time).slice(0, 10)} 00:00`
  const path = url`/v1/history/market?product=${product}&since=${since}&order=newest&limit=${most}`
  const cancelled = new Set<number>()
  const prints: Print[] = []
  for (let cursor = ''; ;) {
    const page = await api<Page>('GET', path + cursor)
    for (const { type, trade, price, quantity, time } of page.entries) {
      if (type === 'tradeCancelled') cancelled.add(trade)
      else if (!cancelled.has(trade))
        prints.push({ trade, price, quantity, time: Date.parse(time) })
    }
    if (!page.more || prints.length >= most) return prints
    cursor = url`&cursor=${page.next}`
  }
}

/** A book's latest trades of today: its history, and then what the book tells. */
export class Tape {
  /** Newest first. Each change makes a new list. */
  prints: readonly Print[] = []
  /** Why the history is missing. */
  error: Error | undefined
  private loads = 0

  constructor(
    private readonly client: Client,
    private readonly book: Book<unknown>,
    private readonly most: number,
    private readonly changed: () => void,
  ) {
    let { live, phase } = book
    book.on('trade', (trade) => this.keep([trade, ...this.prints]))
    book.on('tradeCancelled', ({ trade }) => {
      this.keep(this.prints.filter((print) => print.trade !== trade))
      void this.load()
    })
    // A snapshot replays no trades, and one that comes with a new phase may begin a new day.
    book.on('change', () => {
      if (book.live && (!live || book.phase !== phase)) void this.load()
      live = book.live
      phase = book.phase
    })
    void this.load()
  }

  private async load(): Promise<void> {
    const load = ++this.loads
    const { client, book, most } = this
    if (!book.live) return
    if (book.tradedToday === 0) return this.keep([])
    try {
      const past = await history(client, book.product, most)
      if (load !== this.loads) return
      const newest = past.at(0)?.trade ?? 0
      this.error = undefined
      this.keep([...this.prints.filter(({ trade }) => trade > newest), ...past])
    } catch (error) {
      this.error = error as Error
      this.changed()
      setTimeout(() => load === this.loads && this.load(), RETRY_MS)
    }
  }

  private keep(prints: Print[]): void {
    this.prints = prints.slice(0, this.most)
    this.changed()
  }
}
