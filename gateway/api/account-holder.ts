import type { Agent } from '../../core/members/agent.js'
import { Denial } from '../../core/operations/operation.js'
import { findMember } from '../../core/members/lookup.js'
import { errorOf } from './input.js'
import type { Call } from './route.js'

/** The agent, if the caller may read its accounts. */
export function accountHolder({ state, caller }: Call, name: string): Readonly<Agent> {
  const agent = findMember(state, name, caller)
  if (agent instanceof Denial) throw errorOf(agent.details)
  return agent
}
