import { traitsOf } from '../order-types.js'
import type { Quantity } from '../units.js'
import type { Order } from './order.js'

/** The least that an incoming order must have left to trade with this one. */
export function leastTradable({ orderType, open }: Order): Quantity {
  return traitsOf(orderType).isAllOrNothing ? open : 0
}

/**
 * Finds the next order of a queue that a quantity can trade with, in logarithmic time. Large AONs
 * gather at the best price, and each small order would otherwise pass over them one by one.
 */
export class FitIndex {
  private readonly orders: Order[] = []
  private readonly places = new Map<Order, number>()
  private readonly capacity: number
  /** A binary tree whose root is 1. Each node holds the least of the orders below it. */
  private readonly least: Float64Array

  /** It has room for at least as many orders again, which pays for making the next. */
  constructor(first: Order | undefined, count: number) {
    this.capacity = 2 ** Math.ceil(Math.log2(2 * count))
    this.least = new Float64Array(2 * this.capacity).fill(Infinity)
    for (let order = first; order !== undefined; order = order.next) this.add(order)
  }

  /** Gives false if there is no room, and the index must then be dropped. */
  add(order: Order): boolean {
    if (this.orders.length === this.capacity) return false
    const place = this.orders.push(order) - 1
    this.places.set(order, place)
    this.set(place, leastTradable(order))
    return true
  }

  remove(order: Order): void {
    this.set(this.placeOf(order), Infinity)
    this.places.delete(order)
  }

  /** The first order, from this one on, that can trade with `quantity`. */
  firstFit(from: Order, quantity: Quantity): Order | undefined {
    const { least, capacity } = this
    let node = capacity + this.placeOf(from)
    while (least[node] > quantity) {
      while (node % 2 === 1) node >>= 1
      if (node === 0) return undefined
      node++
    }
    while (node < capacity) node = least[2 * node] <= quantity ? 2 * node : 2 * node + 1
    return this.orders[node - capacity]
  }

  private placeOf(order: Order): number {
    const place = this.places.get(order)
    if (place === undefined) throw new Error(`Order ${order.id} is not in this queue.`)
    return place
  }

  private set(place: number, quantity: Quantity): void {
    const { least } = this
    let node = this.capacity + place
    least[node] = quantity
    for (node >>= 1; node > 0; node >>= 1) {
      least[node] = Math.min(least[2 * node], least[2 * node + 1])
    }
  }
}
