import type { AgentCommand } from '../commands.js'
import type { MarketState } from '../state.js'
import { Agent } from './agent.js'

export function admitAgent(state: MarketState, command: AgentCommand): void {
  const agent = state.agents.get(command.agent) ?? new Agent(command.agent)
  state.agents.set(agent.name, agent)
  agent.portfolios = command.portfolios
  agent.liquidityProvider = command.liquidityProvider
  if (agent.group === command.group) return
  agent.group = command.group
  if (agent.orders.openCount > 0) for (const { book } of state.listings.values()) book.watch()
}
