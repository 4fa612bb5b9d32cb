import type { Order } from '../book/order.js'
import type { OrderStanding } from '../events.js'
import { IdTable, NO_ENTRY } from './id-table.js'

const ENDINGS = ['filled', 'replaced', 'cancelled', 'expired'] as const
export type Ending = (typeof ENDINGS)[number]

/** An id's two values: an open order's slot or, inverted, how it ended; and the order's number. */
const STATE = 0
const NUMBER = 1

/** One agent's open orders by id, and the ids that it has used today. */
export class AgentOrders {
  openCount = 0
  private ids = new IdTable()
  private readonly slots: (Order | undefined)[] = []
  private readonly freeSlots: number[] = []
  /** Quantity and value filled, in pairs, for ended orders. The first serves all the unfilled. */
  private fills: number[] = [0, 0]

  isTaken(id: string): boolean {
    return this.ids.find(id) !== NO_ENTRY
  }

  findOpen(id: string): Order | undefined {
    const entry = this.ids.find(id)
    if (entry === NO_ENTRY) return undefined
    const slot = this.ids.get(entry, STATE)
    return slot < 0 ? undefined : this.slots[slot]
  }

  standing(id: string): OrderStanding | undefined {
    const entry = this.ids.find(id)
    if (entry === NO_ENTRY) return undefined
    const number = this.ids.get(entry, NUMBER)
    const order = this.findOpen(id)
    if (order)
      return { number, state: 'open', filled: order.filled, filledValue: order.filledValue }
    const ended = ~this.ids.get(entry, STATE)
    const at = 2 * (ended >> 2)
    return {
      number,
      state: ENDINGS[ended & 3],
      filled: this.fills[at],
      filledValue: this.fills[at + 1],
    }
  }

  /** Registers an order under its id, which must be free. */
  open(order: Order): void {
    const slot = this.freeSlots.pop() ?? this.slots.length
    this.slots[slot] = order
    order.idEntry = this.ids.add(order.id, slot, order.number)
    this.openCount++
  }

  /** The order's id stays taken until the day ends. */
  end(order: Order, ending: Ending): void {
    const slot = this.ids.get(order.idEntry, STATE)
    this.slots[slot] = undefined
    this.freeSlots.push(slot)
    this.openCount--
    const pair = order.filled === 0 ? 0 : this.fills.push(order.filled, order.filledValue) / 2 - 1
    this.ids.set(order.idEntry, STATE, ~((pair << 2) | ENDINGS.indexOf(ending)))
  }

  /** The open orders, oldest first. */
  list(): Order[] {
    const orders = this.slots.filter((order) => order !== undefined)
    return orders.sort((first, second) => first.number - second.number)
  }

  /** Frees the ids of all but the open orders. */
  startDay(): void {
    this.ids = new IdTable()
    this.fills = [0, 0]
    this.slots.forEach((order, slot) => {
      if (order !== undefined) order.idEntry = this.ids.add(order.id, slot, order.number)
    })
  }
}
