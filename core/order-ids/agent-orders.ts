import type { Order } from '../book/order.js'
import type { OrderStanding } from '../events.js'
import { IdTable, NO_ENTRY } from './id-table.js'
import { OpenOrders } from './open-orders.js'
import { MAX_ID_LENGTH, pack } from './packed-id.js'

const ENDINGS = ['filled', 'replaced', 'cancelled', 'expired'] as const
export type Ending = (typeof ENDINGS)[number]

/** An id's two values: how its order ended, with its place in `fills`; and the order's number. */
const END = 0
const NUMBER = 1
/** How far from a replaced id's place in `fills` the entry of the next id is. */
const NEXT_ID = 2

/** One agent's open orders by id, and the ids that it has used today. */
export class AgentOrders {
  private readonly byId = new OpenOrders()
  private ids = new IdTable()
  /**
   * Quantity and value filled, in pairs, for ended orders. The first serves all the unfilled. The
   * pair of a replaced id is followed by one that starts with the entry of the order's next id.
   */
  private fills: number[] = [0, 0]

  get openCount(): number {
    return this.byId.size
  }

  isTaken(id: string): boolean {
    return this.ids.find(id) !== NO_ENTRY
  }

  findOpen(id: string): Order | undefined {
    return id.length > MAX_ID_LENGTH ? undefined : this.byId.find(id, pack(id).hash)
  }

  standing(id: string): OrderStanding | undefined {
    const order = this.findOpen(id)
    if (order !== undefined) {
      const { number, filled, filledValue } = order
      return { number, state: 'open', filled, filledValue }
    }
    const entry = this.ids.find(id)
    return entry === NO_ENTRY ? undefined : this.standingAt(entry)
  }

  /** Registers an order under its id, which must be free. */
  open(order: Order): void {
    const entry = this.ids.add(order.id, 0, order.number)
    // Only a modified order has fills already.
    if (order.filled > 0) this.fills[this.fillsAt(order.idEntry) + NEXT_ID] = entry
    order.idEntry = entry
    order.idHash = pack(order.id).hash
    this.byId.add(order)
  }

  /** The order's id stays taken until the day ends. */
  end(order: Order, ending: Ending): void {
    this.byId.delete(order)
    const pair = order.filled === 0 ? 0 : this.fills.push(order.filled, order.filledValue) / 2 - 1
    if (pair !== 0 && ending === 'replaced') this.fills.push(NO_ENTRY, 0)
    this.ids.set(order.idEntry, END, (pair << 2) | endingCode(ending))
  }

  /**
   * Takes a cancelled trade off the id under which it was made, and off the order's later ids that
   * have ended. Gives the standing of the last of them.
   */
  unfill(id: string, quantity: number, price: number): OrderStanding | undefined {
    let standing: OrderStanding | undefined
    for (let entry = this.ids.find(id); entry !== NO_ENTRY;) {
      const at = this.fillsAt(entry)
      if (at === 0) break
      this.fills[at] -= quantity
      this.fills[at + 1] -= price * quantity
      standing = this.standingAt(entry)
      entry = standing.state === 'replaced' ? this.fills[at + NEXT_ID] : NO_ENTRY
    }
    return standing
  }

  /** The open orders, oldest first. */
  list(): Order[] {
    return this.byId.unsorted().sort((first, second) => first.number - second.number)
  }

  /** Frees the ids of all but the open orders. */
  startDay(): void {
    this.ids = new IdTable()
    this.fills = [0, 0]
    for (const order of this.list()) {
      order.idEntry = this.ids.add(order.id, 0, order.number)
    }
  }

  private fillsAt(entry: number): number {
    return 2 * (this.ids.get(entry, END) >> 2)
  }

  private standingAt(entry: number): OrderStanding {
    const at = this.fillsAt(entry)
    return {
      number: this.ids.get(entry, NUMBER),
      state: ENDINGS[this.ids.get(entry, END) & 3],
      filled: this.fills[at],
      filledValue: this.fills[at + 1],
    }
  }
}

/** Its place in `ENDINGS`, without the cost of a search. */
function endingCode(ending: Ending): number {
  return ending === 'filled' ? 0 : ending === 'replaced' ? 1 : ending === 'cancelled' ? 2 : 3
}
