import type { MarketState } from '../state.js'
import type { Agent } from './agent.js'

export type EicHolder = Readonly<Pick<Agent, 'eic' | 'formerEics'>>

/** Earlier trades stay under the code with which they were reported. */
export function changeEic({ lastTrade }: MarketState, agent: Agent, eic: string): void {
  const wasReported = lastTrade > (agent.formerEics.at(-1)?.lastTrade ?? 0)
  if (eic !== agent.eic && agent.eic !== '' && wasReported) {
    agent.formerEics = [...agent.formerEics, { eic: agent.eic, lastTrade }]
  }
  agent.eic = eic
}

/** The agent's EIC when that trade was made. */
export function eicFor({ eic, formerEics }: EicHolder, trade: number): string {
  return formerEics.find(({ lastTrade }) => trade <= lastTrade)?.eic ?? eic
}
