import type { Agent } from '../../core/members/agent.js'
import { findMember } from '../../core/members/lookup.js'
import { actsFor } from '../../core/operations/operation.js'
import { errorOf, orRefuse } from './refusal.js'
import type { Call } from './route.js'
import { name } from './values.js'

export const agentField = name.optional().describe("the login's first agent if left out")
export const agentOrAllField = agentField.describe(
  "if left out, the login's first agent; for the operator, all",
)

/** The agent that a request is about. Another's agent is refused as one that does not exist is. */
export function ownAgent({ caller, state }: Call, named: string | undefined): Readonly<Agent> {
  const wanted = named ?? caller.agents.at(0)
  if (wanted === undefined) {
    throw errorOf({ reason: 'bad_request', message: 'agent: name an agent.', field: 'agent' })
  }
  return orRefuse(findMember(state, wanted, caller))
}

/** As `ownAgent`, except that an operator who names none means every agent. */
export function ownAgentOrAll(call: Call, named: string | undefined): string | undefined {
  return named === undefined && call.caller.role === 'operator'
    ? undefined
    : ownAgent(call, named).name
}

/** Those items that belong to an agent for which the caller acts. */
export function ownItems<Item extends { readonly agent: string }>(
  { caller }: Call,
  items: Iterable<Item>,
): Item[] {
  return [...items].filter(({ agent }) => actsFor(caller, agent))
}
