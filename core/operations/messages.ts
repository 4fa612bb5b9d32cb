import type { Agent } from '../members/agent.js'
import { findAgent } from '../members/lookup.js'
import type { MarketState } from '../state.js'
import { Denial } from './operation.js'

/** Reaches the agent over FIX and WebSocket, even if it is away now (Rules §5.5). */
export function notify(state: MarketState, agent: Agent, text: string, toAll = false): void {
  const sequence = ++agent.lastSequence
  state.report.publish({ type: 'message', agent: agent.name, sequence, text, toAll })
}

export function notifyByName(state: MarketState, names: readonly string[], text: string): void {
  for (const name of names) {
    const agent = state.agents.get(name)
    if (agent !== undefined) notify(state, agent, text)
  }
}

export function announce(state: MarketState, text: string): void {
  for (const agent of state.agents.values()) notify(state, agent, text, true)
}

export function sendMessage(
  state: MarketState,
  { to, text }: { readonly to?: string | undefined; readonly text: string },
): { recipients: number } | Denial {
  if (to === undefined) {
    announce(state, text)
    return { recipients: state.agents.size }
  }
  const agent = findAgent(state, to)
  if (agent instanceof Denial) return agent.at({ field: 'to' })
  notify(state, agent, text)
  return { recipients: 1 }
}
