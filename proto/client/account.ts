import type * as Wire from '../wire/generated/messages.js'
import { CierzoError } from './error.js'
import { readOrder } from './read.js'
import type { AgentEvent, Order } from './types.js'

/** One agent's place in its stream, and its open orders. */
export class Account {
  readonly orders = new Map<string, Order>()
  killSwitch = false
  /** Events up to this one are already reflected in `orders`. */
  private loadedAt = 0

  constructor(public sequence: number) {}

  load({ orders, sequence, killSwitch }: Wire.OpenOrders): void {
    this.orders.clear()
    for (const order of orders) this.orders.set(order.id, readOrder(order))
    this.killSwitch = killSwitch
    this.loadedAt = sequence
  }

  /** False for an event already seen. Throws at a gap, which a new connection's resume fills. */
  apply(event: AgentEvent): boolean {
    if (event.sequence <= this.sequence) return false
    if (event.sequence > this.sequence + 1) {
      throw new CierzoError(
        'disconnected',
        `Event ${this.sequence + 1} of ${event.agent} is missing`,
      )
    }
    this.sequence = event.sequence
    if (event.sequence > this.loadedAt) this.change(event)
    return true
  }

  private change(event: AgentEvent): void {
    if (event.type === 'killSwitch') this.killSwitch = event.on
    if (event.type === 'replaced') this.orders.delete(event.previousId)
    // An OTC trade has no order behind it, whatever its id.
    if (!('order' in event) || event.order.number === 0) return
    const { order } = event
    if (event.type === 'removed' || order.open === 0) this.orders.delete(order.id)
    else this.orders.set(order.id, order)
  }
}
