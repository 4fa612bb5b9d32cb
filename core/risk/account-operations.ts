// What moves an Operating Limit, other than orders, trades and guarantees.
import { notify } from '../operations/messages.js'
import { Denial, deny } from '../operations/operation.js'
import type { Agent } from '../members/agent.js'
import type { MarketState } from '../state.js'
import type { Day } from '../units.js'
import { releaseThrough, settleThrough } from './deliveries.js'
import { findAgent } from './find-agent.js'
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
  agent.account.complementary = amount
  agent.account.complementaryReason = reason
  notify(state, agent, `Your complementary requirement is now ${formatEuros(amount)}: ${reason}`)
  return { amount }
}

interface GasDays {
  readonly rows: readonly { readonly agent: string; readonly through: Day }[]
}

/** Each agent's debit or credit notes for the gas days up to `through` are paid. */
export function recordPayments(
  state: MarketState,
  { rows }: GasDays,
): { recorded: number } | Denial {
  return forPastDays(state, rows, settleThrough) ?? { recorded: rows.length }
}

/** `through` is the last day on which the agent was up to date with its imbalances (Spot §6.4.2). */
export function releaseCollectionRights(
  state: MarketState,
  { rows }: GasDays,
): { recorded: number } | Denial {
  return forPastDays(state, rows, releaseThrough) ?? { recorded: rows.length }
}

/** Today's gas can still be traded, so neither its payment nor its release can be final. */
function forPastDays(
  state: MarketState,
  rows: GasDays['rows'],
  apply: (agent: Agent, through: Day) => void,
): Denial | undefined {
  const agents: Agent[] = []
  for (const [row, { agent: name, through }] of rows.entries()) {
    const agent = findAgent(state, name)
    if (agent instanceof Denial) return agent.at({ row })
    if (through >= state.day) {
      return deny('bad_request', 'The gas day must be before today.', { row, field: 'through' })
    }
    agents.push(agent)
  }
  for (const [row, agent] of agents.entries()) apply(agent, rows[row].through)
  return undefined
}
