import type { Listing } from '../../core/sessions/listing.js'
import type { Instant } from '../../core/units.js'
import { indicativeOf } from './indicative.js'
import type {
  BookChange,
  BookSnapshot,
  BookSubscriber,
  Indicative,
  IndicativeChange,
  Topic,
  TradeNews,
} from './model.js'
import { entriesOf, openView, type View } from './views.js'

/**
 * One topic and its subscribers. The sequence counts only messages that were sent, so it says
 * nothing about what they leave out.
 */
export class Channel {
  readonly subscribers = new Set<BookSubscriber>()
  /** There is none while the book is hidden. */
  view: View | undefined
  private sequence = 1
  private indicative: Indicative | undefined
  private latest: BookSnapshot | undefined

  constructor(
    private readonly listing: Readonly<Listing>,
    private readonly topic: Topic,
  ) {
    this.resetView()
  }

  /** The book as of the last message. Nothing may be waiting to be published. */
  snapshot(time: Instant): BookSnapshot {
    const { topic, sequence, indicative } = this
    const { book, phase, tradedToday, isBookVisible: visible } = this.listing
    const hasBuys = book.buys.best !== undefined
    const hasSells = book.sells.best !== undefined
    if (this.latest?.sequence === sequence) return this.latest
    const entries = visible ? entriesOf(book, topic) : []
    const { published: prices, index } = this.listing.figures
    this.latest = {
      topic,
      sequence,
      time,
      phase,
      tradedToday,
      visible,
      hasBuys,
      hasSells,
      prices,
      index,
      entries,
      indicative,
    }
    return this.latest
  }

  publishChanges(trades: readonly TradeNews[], time: Instant): void {
    this.publishUpdate(trades, this.view?.takeChanges() ?? [], this.takeIndicative(), time)
  }

  /** Publishes the trades, and then the whole book in place of its changes. */
  publishAfresh(trades: readonly TradeNews[], time: Instant): void {
    this.publishUpdate(trades, [], undefined, time)
    this.resetView()
    this.sequence++
    const snapshot = this.snapshot(time)
    for (const subscriber of this.subscribers) subscriber.onSnapshot(snapshot)
  }

  private publishUpdate(
    trades: readonly TradeNews[],
    changes: BookChange[],
    indicative: IndicativeChange | undefined,
    time: Instant,
  ): void {
    if (trades.length === 0 && changes.length === 0 && indicative === undefined) return
    const { topic } = this
    const { phase, tradedToday } = this.listing
    const update = {
      topic,
      sequence: ++this.sequence,
      time,
      phase,
      tradedToday,
      trades,
      changes,
      indicative,
    }
    const snapshot = (): BookSnapshot => this.snapshot(time)
    for (const subscriber of this.subscribers) subscriber.onUpdate(update, snapshot)
  }

  private takeIndicative(): IndicativeChange | undefined {
    const before = this.indicative
    const now = (this.indicative = indicativeOf(this.listing))
    if (now === undefined) return before && { action: 'delete', price: before.price, quantity: 0 }
    if (now.price === before?.price && now.quantity === before.quantity) return undefined
    return { action: before === undefined ? 'add' : 'change', ...now }
  }

  private resetView(): void {
    this.indicative = indicativeOf(this.listing)
    const { book, isBookVisible } = this.listing
    this.view = isBookVisible ? openView(book, this.topic) : undefined
  }
}
