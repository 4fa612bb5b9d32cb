import { type Actor, actsFor, type Denial, deny } from '../operations/operation.js'
import type { MarketState } from '../state.js'
import type { Agent } from './agent.js'

/** The named fields, each of which may be left out. */
export type Some<Fields> = { readonly [Key in keyof Fields]?: Fields[Key] | undefined }

/** Drops what is unset, so that spreading the rest overwrites nothing else. */
export function given<Fields extends object>(fields: Some<Fields>): Partial<Fields> {
  const entries = Object.entries(fields).filter(([, value]) => value !== undefined)
  return Object.fromEntries(entries) as Partial<Fields>
}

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
