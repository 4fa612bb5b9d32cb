import { firstIndices, sortByKey } from '../auction/radix-sort.js'
import type { Agent } from '../members/agent.js'
import { traitsOf } from '../order-types.js'
import { opposite, type Price, type Quantity, type Side } from '../units.js'
import { BookSide, type Level, type PriceGrid } from './book-side.js'
import type { Order } from './order.js'
import { RankCounter } from './rank-counter.js'

/** Whose orders may not cross: an agent's in an auction, a business group's in continuous trading. */
export type CrossingParty = 'agent' | 'group'

export type BookAction = 'add' | 'change' | 'delete'

/** Hears each change just after it is made. It only reads, and is no part of the market's state. */
export interface BookObserver {
  onBookChange(action: BookAction, order: Order, level: Level): void
}

/** The resting orders of one product. */
export class OrderBook {
  observer: BookObserver | undefined = undefined
  readonly buys: BookSide
  readonly sells: BookSide
  private readonly aons = new Map<number, Order>()
  private readonly partyRanks = new Map<string, Record<Side, RankCounter>>()
  private party: CrossingParty = 'agent'

  constructor(grid: PriceGrid) {
    this.buys = new BookSide('buy', grid)
    this.sells = new BookSide('sell', grid)
  }

  side(side: Side): BookSide {
    return side === 'buy' ? this.buys : this.sells
  }

  /** Rests the order behind others at its price, showing at most its peak. */
  add(order: Order): void {
    order.shown = order.peak === 0 ? order.open : Math.min(order.peak, order.open)
    const level = this.side(order.side).add(order)
    if (traitsOf(order.orderType).isAllOrNothing && order.publicId !== 0) {
      this.aons.set(order.publicId, order)
    }
    this.countForParty(order)
    this.observer?.onBookChange('add', order, level)
  }

  /** Takes the order out, if it is in. */
  remove(order: Order): void {
    const { level } = order
    if (level === undefined) return
    this.side(order.side).remove(order, level)
    if (traitsOf(order.orderType).isAllOrNothing) this.aons.delete(order.publicId)
    this.ranksOf(order.owner)?.[order.side].remove(level.rank)
    this.observer?.onBookChange('delete', order, level)
  }

  /** Trades away some of what a resting order shows. It leaves the book once it shows nothing. */
  consume(order: Order, quantity: Quantity): void {
    if (order.level === undefined || quantity >= order.shown) return this.remove(order)
    order.shown -= quantity
    order.level.shown -= quantity
    this.observer?.onBookChange('change', order, order.level)
  }

  aon(publicId: number): Order | undefined {
    return this.aons.get(publicId)
  }

  /** Whether an order would cross any resting order of its agent or group, reached or not. */
  crossesOwnParty(agent: Agent, side: Side, limit: Price): boolean {
    const ranks = this.ranksOf(agent)
    if (ranks === undefined) return false
    const against = opposite(side)
    return ranks[against].lowest() <= this.side(against).rankOf(limit)
  }

  /** Sets whose orders `crossesOwnParty` looks at. */
  watch(party: CrossingParty = this.party): void {
    this.party = party
    this.partyRanks.clear()
    for (const order of this.orders()) this.countForParty(order)
  }

  /** Every resting order, in posting order. */
  orders(): Order[] {
    const orders: Order[] = []
    const keys: number[] = []
    for (const side of [this.buys, this.sells]) {
      for (let order = side.best?.first; order !== undefined; order = side.orderAfter(order)) {
        orders.push(order)
        keys.push(order.posted)
      }
    }
    // A comparator would fetch each order from memory again and again.
    const sorted = sortByKey(firstIndices(keys.length), new Float64Array(keys))
    return orders.map((_, place) => orders[sorted[place]])
  }

  /** Call it before the order's agent changes group, and `countForParty` after. */
  discountForParty(order: Order): void {
    if (order.level !== undefined) this.ranksOf(order.owner)?.[order.side].remove(order.level.rank)
  }

  countForParty(order: Order): void {
    if (order.level !== undefined) this.ranksOf(order.owner)?.[order.side].add(order.level.rank)
  }

  private ranksOf(agent: Agent): Record<Side, RankCounter> | undefined {
    const name = this.party === 'agent' ? agent.name : agent.group
    if (name === '') return undefined
    let ranks = this.partyRanks.get(name)
    if (ranks === undefined) {
      ranks = { buy: new RankCounter(), sell: new RankCounter() }
      this.partyRanks.set(name, ranks)
    }
    return ranks
  }
}
