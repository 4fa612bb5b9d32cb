import type { Order } from '../book/order.js'

type Bucket = Order | undefined

function emptyBuckets(count: number): Bucket[] {
  return new Array<Bucket>(count).fill(undefined)
}

/** Open orders by id, chained through the orders themselves, so that churn allocates nothing. */
export class OpenOrders {
  size = 0
  private buckets = emptyBuckets(32)
  /** A bucket is chosen by a hash's top bits. */
  private shift = 27

  find(id: string, hash: number): Order | undefined {
    let order = this.buckets[hash >>> this.shift]
    while (order !== undefined && (order.idHash !== hash || order.id !== id))
      order = order.sameBucket
    return order
  }

  add(order: Order): void {
    if (++this.size > this.buckets.length) this.grow()
    this.link(order)
  }

  delete(order: Order): void {
    const at = order.idHash >>> this.shift
    let before = this.buckets[at]
    if (before === order) this.buckets[at] = order.sameBucket
    else {
      while (before !== undefined && before.sameBucket !== order) before = before.sameBucket
      if (before === undefined) throw new Error(`Order ${order.id} is not open.`)
      before.sameBucket = order.sameBucket
    }
    order.sameBucket = undefined
    this.size--
  }

  /** In an order that depends on the hash's seed, so no rule may rest on it. */
  unsorted(): Order[] {
    const orders: Order[] = []
    for (const first of this.buckets) {
      for (let order = first; order !== undefined; order = order.sameBucket) orders.push(order)
    }
    return orders
  }

  private link(order: Order): void {
    const at = order.idHash >>> this.shift
    order.sameBucket = this.buckets[at]
    this.buckets[at] = order
  }

  private grow(): void {
    const old = this.buckets
    this.buckets = emptyBuckets(2 * old.length)
    this.shift--
    for (let order of old) {
      while (order !== undefined) {
        const next: Bucket = order.sameBucket
        this.link(order)
        order = next
      }
    }
  }
}
