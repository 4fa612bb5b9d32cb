import type { ListingEvent, PhaseEvent } from '../../core/events.js'
import type { Market } from '../../core/market.js'
import type { Listing } from '../../core/sessions/listing.js'
import type { Instant } from '../../core/units.js'
import type { ProductNews, ProductStatus, ProductWatcher, Unsubscribe } from './model.js'

/** The product list, and news of its changes. It keeps nothing while no one watches. */
export class ProductBoard {
  private readonly watchers = new Set<ProductWatcher>()
  private readonly known = new Map<string, ProductStatus>()
  private waiting: ProductNews[] = []
  private dayEnd = 0
  private agendaRevision = 0

  constructor(private readonly market: Market) {}

  list(): ProductStatus[] {
    return [...this.market.listings.values()].map((listing) => this.statusOf(listing))
  }

  statusOf({ product, phase }: Readonly<Listing>): ProductStatus {
    return { product, phase, endsAt: this.market.phaseEnd(product.code) }
  }

  watch(watcher: ProductWatcher): Unsubscribe {
    if (this.watchers.size === 0) {
      this.known.clear()
      for (const status of this.list()) this.known.set(status.product.code, status)
      this.dayEnd = this.market.dayEnd
    }
    this.watchers.add(watcher)
    return () => void this.watchers.delete(watcher)
  }

  onEvent({ type, product: code }: PhaseEvent | ListingEvent, time: Instant): void {
    if (this.watchers.size === 0) return
    const source = this.market.listings.get(code) ?? this.known.get(code)
    if (source === undefined) return
    const news = { type, time, product: source.product, phase: source.phase, endsAt: undefined }
    this.known.set(code, news)
    this.waiting.push(news)
  }

  /** Ends are looked up only now, since a day's sessions are scheduled after its first events. */
  flush(): void {
    if (this.watchers.size > 0 && this.agendaRevision !== this.market.view.agenda.revision)
      this.noteNewEnds()
    if (this.waiting.length === 0) return
    const { waiting } = this
    this.waiting = []
    for (const news of this.withEnds(waiting)) {
      if (news.type === 'delisted') this.known.delete(news.product.code)
      else this.known.set(news.product.code, news)
      for (const watcher of this.watchers) watcher(news)
    }
  }

  /** A phase's end moves with an extension or a new timetable, and appears at midnight. */
  private noteNewEnds(): void {
    const time = this.dayEnd === this.market.dayEnd ? this.market.time : this.market.dayStart
    this.dayEnd = this.market.dayEnd
    this.agendaRevision = this.market.view.agenda.revision
    const announced = new Set(this.waiting.map(({ product }) => product.code))
    for (const status of this.list()) {
      const { code } = status.product
      if (announced.has(code) || this.known.get(code)?.endsAt === status.endsAt) continue
      this.waiting.push({ ...status, type: 'phase', time })
    }
  }

  /** A phase that is already over ended when the product's next news came. */
  private withEnds(waiting: readonly ProductNews[]): ProductNews[] {
    const next = new Map<string, Instant>()
    const withEnd = (news: ProductNews): ProductNews => {
      const { code } = news.product
      const endsAt = next.get(code) ?? this.market.phaseEnd(code)
      next.set(code, news.time)
      return { ...news, endsAt }
    }
    return waiting.toReversed().map(withEnd).reverse()
  }
}
