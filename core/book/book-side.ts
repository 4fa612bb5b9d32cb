import type { Price, Quantity, Side } from '../units.js'
import { FitIndex } from './fit-index.js'
import type { Order } from './order.js'
import { NO_RANK, RankSet } from './rank-set.js'

/** The prices that a book can hold. */
export interface PriceGrid {
  readonly minPrice: Price
  readonly maxPrice: Price
  readonly tick: Price
}

/** The orders at one price, earliest first. */
export class Level {
  first: Order | undefined = undefined
  last: Order | undefined = undefined
  /** Displayed quantity: hidden reserves do not count. */
  shown: Quantity = 0
  orders = 0
  /** Made when a walk first meets an AON that is too large in a long queue. */
  fits: FitIndex | undefined = undefined

  constructor(
    readonly price: Price,
    readonly rank: number,
  ) {}
}

const SHORT_QUEUE = 16
const PAGE_BITS = 8
const PAGE_SIZE = 1 << PAGE_BITS

/**
 * One side of a book, in price and then time priority. A price's rank is its distance in ticks
 * from the most competitive price possible, so both sides work alike, all in constant time.
 */
export class BookSide {
  best: Level | undefined = undefined
  private occupied = new RankSet(1)
  /** Levels by rank, made on first use and kept, since a busy price empties and refills often. */
  private pages: ((Level | undefined)[] | undefined)[] = []

  constructor(
    readonly side: Side,
    readonly grid: PriceGrid,
  ) {}

  rankOf(price: Price): number {
    const { minPrice, maxPrice, tick } = this.grid
    return ((this.side === 'buy' ? maxPrice - price : price - minPrice) / tick) | 0
  }

  /** Puts the order at the back of its price's queue. */
  add(order: Order): Level {
    const level = this.levelAt(order.price)
    order.level = level
    order.previous = level.last
    if (level.last === undefined) this.occupy(level, order)
    else level.last.next = order
    level.last = order
    level.shown += order.shown
    level.orders++
    if (level.fits?.add(order) === false) level.fits = undefined
    return level
  }

  remove(order: Order, level: Level): void {
    const { previous, next } = order
    if (previous === undefined) level.first = next
    else previous.next = next
    if (next === undefined) level.last = previous
    else next.previous = previous
    order.level = order.previous = order.next = undefined
    level.shown -= order.shown
    level.fits?.remove(order)
    if (--level.orders === 0) this.vacate(level)
  }

  /** The next less competitive level that has orders. */
  levelAfter(level: Level): Level | undefined {
    const rank = this.occupied.from(level.rank + 1)
    return rank === NO_RANK ? undefined : this.pages[rank >> PAGE_BITS]?.[rank % PAGE_SIZE]
  }

  /** The next order in priority. */
  orderAfter(order: Order): Order | undefined {
    return order.next ?? (order.level && this.levelAfter(order.level)?.first)
  }

  /** The next order after an AON that `quantity` cannot fill. It may skip more such AONs. */
  orderPast(aon: Order, quantity: Quantity): Order | undefined {
    const { level } = aon
    if (level === undefined || level.orders <= SHORT_QUEUE) return this.orderAfter(aon)
    level.fits ??= new FitIndex(level.first, level.orders)
    return level.fits.firstFit(aon, quantity) ?? this.levelAfter(level)?.first
  }

  *levels(): Generator<Level> {
    for (let level = this.best; level !== undefined; level = this.levelAfter(level)) yield level
  }

  *orders(): Generator<Order> {
    for (let order = this.best?.first; order !== undefined; order = this.orderAfter(order)) {
      yield order
    }
  }

  private levelAt(price: Price): Level {
    const rank = this.rankOf(price)
    if (this.pages.length === 0) this.layOut()
    const page = (this.pages[rank >> PAGE_BITS] ??= new Array<undefined>(PAGE_SIZE).fill(undefined))
    return ((page as (Level | undefined)[])[rank % PAGE_SIZE] ??= new Level(price, rank))
  }

  /** Waits for the first order: a million ranks take 160 kB, and many products never get one. */
  private layOut(): void {
    const { minPrice, maxPrice, tick } = this.grid
    const ranks = Math.floor((maxPrice - minPrice) / tick) + 1
    this.occupied = new RankSet(ranks)
    this.pages = new Array<undefined>(Math.ceil(ranks / PAGE_SIZE)).fill(undefined)
  }

  private occupy(level: Level, first: Order): void {
    level.first = first
    this.occupied.add(level.rank)
    if (this.best === undefined || level.rank < this.best.rank) this.best = level
  }

  private vacate(level: Level): void {
    level.fits = undefined
    this.occupied.delete(level.rank)
    if (level === this.best) this.best = this.levelAfter(level)
  }
}
