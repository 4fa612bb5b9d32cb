import type { Market } from '../../core/market.js'
import { refuse } from '../../core/refusals.js'
import type * as Wire from '../../proto/wire/generated/messages.js'
import { wordsOf } from '../../proto/wire/words.js'
import type { Feed } from '../feed/feed.js'
import { MAX_DEPTH, type Topic, type Unsubscribe } from '../feed/model.js'
import {
  encodeSnapshot,
  encodeUpdate,
  productMessage,
  VIEW_CODES,
  wireProduct,
} from './market-messages.js'
import type { Output } from './output.js'
import { priceMessage, publishedPrices } from './price-messages.js'
import type { Answer } from './queries.js'

const VIEWS = wordsOf(VIEW_CODES)

function refusal(...why: Parameters<typeof refuse>): Answer {
  return { message: { refused: refuse(...why) }, items: 0 }
}

/** What one connection follows of the market: at most one subscription to a product and view. */
export class Subscriptions {
  private readonly books = {
    orders: new Map<string, Unsubscribe>(),
    levels: new Map<string, Unsubscribe>(),
  }
  private stopWatching: Unsubscribe | undefined
  private stopWatchingPrices: Unsubscribe | undefined
  private entriesSent = 0

  constructor(
    private readonly feed: Feed,
    private readonly market: Market,
    private readonly output: Output,
  ) {}

  products({ follow }: Wire.GetProducts): Answer {
    const { feed, market, output } = this
    if (follow) {
      this.stopWatching ??= feed.watchProducts((news) => output.send(productMessage(news, market)))
      this.stopWatchingPrices ??= feed.watchPrices((news) => output.send(priceMessage(news)))
    }
    const products = feed.products().map((status) => wireProduct(status, market))
    return {
      message: { products: { products, ...publishedPrices(market) } },
      items: products.length,
    }
  }

  /** Subscribes to all of the products, or to none. */
  subscribe({ products, view: code, depth }: Wire.Subscribe): Answer {
    const view = VIEWS[code]
    if (view === undefined) return refusal('not_allowed', `There is no view ${code}.`)
    if (depth > (view === 'levels' ? MAX_DEPTH : 0)) {
      return refusal('not_allowed', `Only levels have a depth, and it is at most ${MAX_DEPTH}.`)
    }
    const wanted = products.length > 0 ? [...new Set(products)] : this.productsWithBooks()
    const unknown = wanted.find((product) => this.feed.status(product) === undefined)
    if (unknown !== undefined) return refusal('unknown_product', `${unknown} is not listed today.`)
    this.entriesSent = 0
    for (const product of wanted) this.open({ product, view, depth })
    return { message: { done: {} }, items: wanted.length + this.entriesSent }
  }

  unsubscribe({ products, view: code }: Wire.Unsubscribe): Answer {
    const view = VIEWS[code]
    if (view === undefined) return refusal('not_allowed', `There is no view ${code}.`)
    const books = this.books[view]
    for (const product of products.length > 0 ? products : books.keys()) {
      books.get(product)?.()
      books.delete(product)
    }
    return { message: { done: {} }, items: products.length }
  }

  close(): void {
    this.stopWatching?.()
    this.stopWatchingPrices?.()
    for (const books of Object.values(this.books)) for (const stop of books.values()) stop()
  }

  private productsWithBooks(): string[] {
    return this.feed.products().flatMap(({ product }) => (product.book ? [product.code] : []))
  }

  private open(topic: Topic): void {
    const { product } = topic
    const books = this.books[topic.view]
    books.get(product)?.()
    const stop = this.feed.subscribe(topic, {
      onSnapshot: (snapshot) => {
        this.entriesSent += snapshot.entries.length
        this.output.sendEncoded(encodeSnapshot(snapshot))
      },
      onUpdate: (update) => this.output.sendEncoded(encodeUpdate(update)),
      onDelisted: () => {
        books.delete(product)
        this.output.send({ delisted: { product } })
      },
    })
    if (stop !== undefined) books.set(product, stop)
  }
}
