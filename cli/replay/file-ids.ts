import { firstIndices, sortByKey } from '../../core/auction/radix-sort.js'
import type { OrderCommand } from '../../core/commands.js'
import type { MarketEvent, OrderView } from '../../core/events.js'
import type { Market } from '../../core/market.js'
import { IdTable, NO_ENTRY } from '../../core/order-ids/id-table.js'
import { traitsOf } from '../../core/order-types.js'

/** A public id that no order has. */
const NO_SUCH_AON = -1
const AGENT = 0
const PLACE = 1
const REUSED_ID = 'an id that the order file has already used'

/**
 * The market keeps ids unique for one agent and one day, and knows an AON by its public id. An
 * order file has one set of ids for all agents and days. This translates between the two.
 */
export class FileIds {
  /** Each accepted id, with its agent's number and its place in the order of acceptance. */
  private readonly ids = new IdTable()
  private readonly agents: string[] = []
  private readonly agentNumbers = new Map<string, number>()
  private claimed = 0

  constructor(private readonly market: Market) {
    for (const order of this.openOrders()) this.claim(order)
  }

  /** The order as the market must get it. `takes` is the id of the AON that a take selects. */
  toMarket(command: OrderCommand, takes: string): OrderCommand {
    const reused = this.ids.find(command.id) !== NO_ENTRY
    const isTake = traitsOf(command.orderType).hasTarget
    if (!reused && !isTake) return command
    return {
      ...command,
      target: isTake ? this.publicId(takes, command.product) : 0,
      // The market checks this right after its own ids, so the reasons keep their order.
      unsupported: reused ? REUSED_ID : '',
    }
  }

  /** Notes the ids that an event uses up, and gives the event in the file's terms. */
  fromMarket(event: MarketEvent): MarketEvent {
    if (event.type === 'accepted' || event.type === 'replaced') this.claim(event.order)
    if (event.type !== 'rejected' || event.reason !== 'not_allowed') return event
    const { command } = event
    if (command.type !== 'order' || command.unsupported !== REUSED_ID) return event
    return { ...event, reason: 'duplicate_id', message: `The id ${command.id} is already taken.` }
  }

  /** Every open order, in the order of the file. */
  *resting(): Generator<OrderView> {
    const orders = this.openOrders()
    const places = new Float64Array(orders.length)
    orders.forEach(({ id }, index) => (places[index] = this.ids.get(this.ids.find(id), PLACE)))
    for (const index of sortByKey(firstIndices(orders.length), places)) yield orders[index]
  }

  private openOrders(): OrderView[] {
    return [...this.market.agents.values()].flatMap(({ orders }) => orders.list())
  }

  private claim({ id, agent }: OrderView): void {
    if (this.ids.find(id) !== NO_ENTRY) return
    let number = this.agentNumbers.get(agent)
    if (number === undefined) this.agentNumbers.set(agent, (number = this.agents.push(agent) - 1))
    this.ids.add(id, number, this.claimed++)
  }

  private publicId(id: string, product: string): number {
    const entry = this.ids.find(id)
    if (entry === NO_ENTRY) return NO_SUCH_AON
    const order = this.market.findOrder(this.agents[this.ids.get(entry, AGENT)], id)
    // Each product counts its own public ids, so another's could select a stranger.
    return order?.product === product && order.publicId !== 0 ? order.publicId : NO_SUCH_AON
  }
}
