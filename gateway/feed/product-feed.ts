import type { Level } from '../../core/book/book-side.js'
import type { BookAction, BookObserver } from '../../core/book/order-book.js'
import type { Order } from '../../core/book/order.js'
import type { Listing } from '../../core/sessions/listing.js'
import type { Instant } from '../../core/units.js'
import { Channel } from './channel.js'
import type { BookSubscriber, Topic, TradeNews } from './model.js'

function keyOf({ view, depth }: Topic): number {
  return view === 'orders' ? -1 - depth : depth
}

/** Gathers what happens to one product in a batch. It exists only while someone subscribes. */
export class ProductFeed implements BookObserver {
  private readonly channels = new Map<number, Channel>()
  private trades: TradeNews[] = []
  private phaseChanged = false
  private pending = false
  private publishedSides: number

  constructor(
    readonly listing: Readonly<Listing>,
    private readonly onPending: (feed: ProductFeed) => void,
  ) {
    this.publishedSides = this.occupiedSides()
    listing.book.observer = this
  }

  get isIdle(): boolean {
    return this.channels.size === 0
  }

  subscribe(topic: Topic, subscriber: BookSubscriber): Channel {
    const channel = this.channels.get(keyOf(topic)) ?? new Channel(this.listing, topic)
    this.channels.set(keyOf(topic), channel)
    channel.subscribers.add(subscriber)
    return channel
  }

  /** Says whether it was subscribed. */
  unsubscribe(topic: Topic, subscriber: BookSubscriber): boolean {
    const subscribers = this.channels.get(keyOf(topic))?.subscribers
    if (!subscribers?.delete(subscriber)) return false
    if (subscribers.size === 0) this.channels.delete(keyOf(topic))
    if (this.isIdle) this.listing.book.observer = undefined
    return true
  }

  onBookChange(action: BookAction, order: Order, level: Level): void {
    this.touch()
    if (this.phaseChanged) return
    for (const { view } of this.channels.values()) view?.note(action, order, level)
  }

  onTrade(news: TradeNews): void {
    this.touch()
    // Of a bilateral auction only the price and the volume are public (Rules §7.5.2).
    if (news.type !== 'auction' && this.listing.product.clearing === 'bilateral') return
    this.trades.push(news)
  }

  onPhase(): void {
    this.touch()
    this.phaseChanged = true
  }

  flush(time: Instant): void {
    const { trades } = this
    const sides = this.occupiedSides()
    const afresh =
      this.phaseChanged || (!this.listing.isBookVisible && sides !== this.publishedSides)
    this.trades = []
    this.publishedSides = sides
    this.pending = this.phaseChanged = false
    for (const channel of this.channels.values()) {
      if (afresh) channel.publishAfresh(trades, time)
      else channel.publishChanges(trades, time)
    }
  }

  /** Ends every subscription, once the last trades have been told. */
  delist(time: Instant): void {
    this.flush(time)
    const subscribers = [...this.channels.values()].flatMap(({ subscribers }) => [...subscribers])
    this.channels.clear()
    for (const subscriber of subscribers) subscriber.onDelisted()
  }

  private occupiedSides(): number {
    const { buys, sells } = this.listing.book
    return (buys.best === undefined ? 0 : 1) + (sells.best === undefined ? 0 : 2)
  }

  private touch(): void {
    if (this.pending) return
    this.pending = true
    this.onPending(this)
  }
}
