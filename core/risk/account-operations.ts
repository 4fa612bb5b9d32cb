// What moves an Operating Limit, other than orders, trades and guarantees.
import { releaseRights } from '../clearing/retentions.js'
import { notify } from '../operations/messages.js'
import { Denial, deny } from '../operations/operation.js'
import type { Agent } from '../members/agent.js'
import type { MarketState } from '../state.js'
import type { Day } from '../units.js'
import { findAgent } from '../members/lookup.js'
import { type Cents, formatEuros } from './valuation.js'

/** Replaces the agent's complementary requirement (Spot §6.4.3.1). Its open orders stay. */
export function setComplementaryRequirement(
  state: MarketState,
  input: { readonly agent: string; readonly amount: Cents; readonly reason: string },
): { amount: Cents } | Denial {
  const { amount, reason } = input
  const agent = findAgent(state, input.agent)
  if (agent instanceof Denial) return agent
  if (amount < 0) return deny('bad_request', 'The amount cannot be negative.', { field: 'amount' })
  agent.account.complementaryRequirement = amount
  agent.account.complementaryReason = reason
  notify(state, agent, `Your complementary requirement is now ${formatEuros(amount)}: ${reason}`)
  return { amount }
}

interface GasDays {
  readonly rows: readonly { readonly agent: string; readonly through: Day }[]
}

/** `through` is the last day on which the agent was up to date with its imbalances (Spot §6.4.2). */
export function releaseCollectionRights(
  state: MarketState,
  { rows }: GasDays,
): { recorded: number } | Denial {
  const agents: Agent[] = []
  for (const [row, { agent: name, through }] of rows.entries()) {
    const agent = findAgent(state, name)
    if (agent instanceof Denial) return agent.at({ row })
    // Today's gas can still be traded, so its release cannot be final.
    if (through >= state.day) {
      return deny('bad_request', 'The gas day must be before today.', { row, field: 'through' })
    }
    agents.push(agent)
  }
  for (const [row, agent] of agents.entries()) releaseRights(state, agent, rows[row].through)
  return { recorded: rows.length }
}
