import { type Actor, actsFor, type Denial, deny } from '../operations/operation.js'
import type { MarketState } from '../state.js'
import type { Agent } from './agent.js'

function noSuchAgent(name: string): Denial {
  return deny('not_found', `There is no agent ${name}.`, { field: 'agent' })
}

export function findAgent(state: Readonly<MarketState>, name: string): Agent | Denial {
  return state.agents.get(name) ?? noSuchAgent(name)
}

/** Another's agent is answered as one that does not exist. */
export function findMember(state: Readonly<MarketState>, name: string, by: Actor): Agent | Denial {
  return actsFor(by, name) ? findAgent(state, name) : noSuchAgent(name)
}
