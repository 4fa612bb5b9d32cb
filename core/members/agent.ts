import { AgentOrders } from './agent-orders.js'

/** A member of the market (Rules §2.1.1). */
export class Agent {
  /** The first is the default. */
  portfolios: readonly string[] = []
  liquidityProvider = false
  /** The declared business group, or empty. */
  group = ''
  readonly orders = new AgentOrders()
  /** Both count for this agent alone: a shared counter would betray the others' activity. */
  lastOrderNumber = 0
  lastSequence = 0

  constructor(readonly name: string) {}

  get defaultPortfolio(): string {
    return this.portfolios.length > 0 ? this.portfolios[0] : this.name
  }
}
