import type { Order } from '../book/order.js'
import type { Side } from '../units.js'
import { AgentOrders, type Ending } from './agent-orders.js'
import { Positions } from './positions.js'
import type { Protection } from './protection.js'

/** A member of the market (Rules §2.1.1). */
export class Agent {
  /** The first is the default. */
  portfolios: readonly string[] = []
  liquidityProvider = false
  /** The declared business group, or empty. */
  group = ''
  /** In hundredths of a per cent. */
  taxRate = 2100
  readonly orders = new AgentOrders()
  /** The open order, if any, that is the agent's quote on each side of a product. */
  readonly quotes: Record<Side, Map<string, Order>> = { buy: new Map(), sell: new Map() }
  readonly positions = new Positions()
  /** Whether the agent has blocked its own order entry. */
  killSwitch = false
  protection: Protection | undefined = undefined
  /** Both count for this agent alone: a shared counter would betray the others' activity. */
  lastOrderNumber = 0
  lastSequence = 0

  constructor(readonly name: string) {}

  /** The order is no longer open. */
  end(order: Order, ending: Ending): void {
    this.orders.end(order, ending)
    if (order.isQuote) this.quotes[order.side].delete(order.product)
  }

  get defaultPortfolio(): string {
    return this.portfolios.length > 0 ? this.portfolios[0] : this.name
  }
}
