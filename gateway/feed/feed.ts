import type { MarketEvent } from '../../core/events.js'
import type { IndexEvent, PricesEvent } from '../../core/prices/events.js'
import type { Participant, Sequencer } from '../../core/sequencer.js'
import type { Instant } from '../../core/units.js'
import type {
  BookSnapshot,
  BookSubscriber,
  PriceWatcher,
  ProductStatus,
  ProductWatcher,
  Topic,
  Unsubscribe,
} from './model.js'
import { ProductBoard } from './product-board.js'
import { ProductFeed } from './product-feed.js'

/**
 * Public market data, for every protocol. Make it before the gateways: it then publishes each
 * batch just before they seal it. Whatever reads it first lets due timers fire and publishes what
 * is waiting, so none of its methods may be called from an event or from one of its own calls.
 */
export class Feed implements Participant {
  private readonly board: ProductBoard
  private readonly feeds = new Map<string, ProductFeed>()
  private readonly pending: ProductFeed[] = []
  private readonly priceWatchers = new Set<PriceWatcher>()
  private readonly priceNews: (PricesEvent | IndexEvent)[] = []

  constructor(private readonly sequencer: Sequencer) {
    this.board = new ProductBoard(sequencer.market)
    sequencer.join(this)
  }

  /** Every listed product, OTC-only ones included. */
  products(): ProductStatus[] {
    this.catchUp()
    return this.board.list()
  }

  /** Gives nothing if the product is not listed. */
  status(product: string): ProductStatus | undefined {
    this.catchUp()
    const listing = this.sequencer.market.listings.get(product)
    return listing && this.board.statusOf(listing)
  }

  /** Tells of every change from now on. Call `products` next for the state that they start from. */
  watchProducts(watcher: ProductWatcher): Unsubscribe {
    this.catchUp()
    return this.board.watch(watcher)
  }

  /** Tells of every price and index published from now on. */
  watchPrices(watcher: PriceWatcher): Unsubscribe {
    this.catchUp()
    this.priceWatchers.add(watcher)
    return () => void this.priceWatchers.delete(watcher)
  }

  /** The subscriber has its snapshot before this returns. Gives nothing if no such product is listed. */
  subscribe(topic: Topic, subscriber: BookSubscriber): Unsubscribe | undefined {
    this.catchUp()
    const feed = this.feeds.get(topic.product) ?? this.open(topic.product)
    if (feed === undefined) return undefined
    subscriber.onSnapshot(feed.subscribe(topic, subscriber).snapshot(this.sequencer.now()))
    return () => {
      if (feed.unsubscribe(topic, subscriber) && feed.isIdle) this.feeds.delete(topic.product)
    }
  }

  /** The book now. For a subscriber to the topic, it bears the number of the last message. */
  snapshot(topic: Topic): BookSnapshot | undefined {
    let taken: BookSnapshot | undefined
    const onSnapshot = (snapshot: BookSnapshot): void => void (taken = snapshot)
    this.subscribe(topic, { onSnapshot, onUpdate: () => {}, onDelisted: () => {} })?.()
    return taken
  }

  onEvent(event: MarketEvent, time: Instant): void {
    switch (event.type) {
      case 'trade': {
        const { type, trade, phase, price, quantity } = event
        if (phase === 'otc') return
        return this.feeds.get(event.product)?.onTrade({ type, trade, phase, price, quantity, time })
      }
      case 'tradeCancelled': {
        const { product, trade, phase, price, quantity } = event.trade
        if (phase === 'otc') return
        const { type } = event
        return this.feeds.get(product)?.onTrade({ type, trade, phase, price, quantity, time })
      }
      case 'auction': {
        const { type, price, quantity } = event
        return this.feeds.get(event.product)?.onTrade({ type, price, quantity, time })
      }
      case 'phase':
        this.feeds.get(event.product)?.onPhase()
        return this.board.onEvent(event, time)
      case 'prices':
        this.feeds.get(event.product)?.onPhase()
        return void this.priceNews.push(event)
      case 'index':
        for (const feed of this.feeds.values())
          if (feed.listing.figures.index === event) feed.onPhase()
        return void this.priceNews.push(event)
      case 'delisted':
        this.feeds.get(event.product)?.delist(time)
        this.feeds.delete(event.product)
        return this.board.onEvent(event, time)
      case 'listed':
        return this.board.onEvent(event, time)
    }
  }

  seal(): void {
    this.flush()
  }

  release(): void {}

  /** Lets due timers fire, and publishes what is waiting for the end of the batch. */
  catchUp(): void {
    this.sequencer.tick()
    this.flush()
  }

  private flush(): void {
    this.board.flush()
    for (let news; (news = this.priceNews.shift()) !== undefined;) {
      for (const watcher of this.priceWatchers) watcher(news)
    }
    if (this.pending.length === 0) return
    // The market's own time is that of its last command, which may have been a hidden order.
    const time = this.sequencer.now()
    for (const feed of this.pending.splice(0)) feed.flush(time)
  }

  private open(product: string): ProductFeed | undefined {
    const listing = this.sequencer.market.listings.get(product)
    if (listing === undefined) return undefined
    const feed = new ProductFeed(listing, (touched) => this.pending.push(touched))
    this.feeds.set(product, feed)
    return feed
  }
}
