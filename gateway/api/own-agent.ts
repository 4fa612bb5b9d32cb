import type { Agent } from '../../core/members/agent.js'
import { actsFor } from '../../core/operations/operation.js'
import { errorOf } from './input.js'
import type { Call } from './route.js'
import { name } from './values.js'

export const agentField = name.optional().describe("the login's first agent if left out")

/** The agent that a request is about. Another's agent is refused as one that does not exist is. */
export function ownAgent({ caller, state }: Call, named: string | undefined): Readonly<Agent> {
  const wanted = named ?? caller.agents.at(0)
  if (wanted === undefined) {
    throw errorOf({ reason: 'bad_request', message: 'agent: name an agent.', field: 'agent' })
  }
  const agent = actsFor(caller, wanted) ? state.agents.get(wanted) : undefined
  if (agent !== undefined) return agent
  throw errorOf({ reason: 'not_found', message: `There is no agent ${wanted}.`, field: 'agent' })
}
