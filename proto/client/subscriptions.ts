import type { Draft } from '../wire/frames.js'
import type * as Wire from '../wire/generated/messages.js'
import { type Book, MaintainedBook, type View } from './book.js'
import { CierzoError } from './error.js'

type AnyBook = MaintainedBook<{ readonly quantity: number }>

const RETRY_MS = 1000

/** The books that are being kept, and the subscriptions that feed them. */
export class Subscriptions {
  private readonly books = new Set<AnyBook>()

  constructor(private readonly ask: (request: Draft<Wire.Request>) => Promise<unknown>) {}

  /** Books of one product and view share a subscription, so they must agree on its depth. */
  async open<Entry extends { readonly quantity: number }>(
    product: string,
    view: View<Entry>,
    depth: number,
  ): Promise<Book<Entry>> {
    const [twin] = this.of(product, view.code)
    if (twin && twin.depth !== depth) {
      throw new CierzoError('bad_request', `${product} is already open at depth ${twin.depth}`)
    }
    const book: MaintainedBook<Entry> = new MaintainedBook(product, view, depth, () =>
      this.close(book),
    )
    this.books.add(book)
    await this.subscribe(book).catch((error: unknown) => {
      this.books.delete(book)
      throw error
    })
    return book
  }

  receive({ snapshot, update, delisted }: Wire.ServerMessage): void {
    if (snapshot) for (const book of this.of(snapshot.product, snapshot.view)) book.load(snapshot)
    if (update) {
      for (const book of this.of(update.product, update.view)) {
        if (!book.update(update)) this.renew(book)
      }
    }
    if (delisted) for (const book of this.of(delisted.product)) this.forget(book)
  }

  lapseAll(): void {
    for (const book of this.books) book.lapse()
  }

  renewAll(): void {
    for (const book of this.books) this.renew(book)
  }

  private of(product: string, view?: Wire.BookView): AnyBook[] {
    return [...this.books].filter(
      (book) => book.product === product && (view === undefined || book.view.code === view),
    )
  }

  private subscribe({ product, view, depth }: AnyBook): Promise<unknown> {
    return this.ask({ subscribe: { products: [product], view: view.code, depth } })
  }

  /** After any other failure the book stays out of date, and the next connection renews it. */
  private renew(book: AnyBook): void {
    if (!this.books.has(book)) return
    this.subscribe(book).catch(({ reason }: CierzoError) => {
      if (reason === 'unknown_product') this.forget(book)
      if (reason === 'throttled') setTimeout(() => this.renew(book), RETRY_MS)
    })
  }

  private forget(book: AnyBook): void {
    this.books.delete(book)
    book.lapse()
  }

  private close(book: AnyBook): void {
    const { product, view } = book
    this.forget(book)
    if (this.of(product, view.code).length > 0) return
    // If this fails, the updates that still come are ignored.
    this.ask({ unsubscribe: { products: [product], view: view.code } }).catch(() => undefined)
  }
}
