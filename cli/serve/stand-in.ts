import type { Sequencer } from '../../core/sequencer.js'

/** Makes a sandbox's agent of that name, if there is none yet. */
export function admitStandIn(sequencer: Sequencer, agent: string): void {
  if (sequencer.market.agents.has(agent)) return
  sequencer.submit({ type: 'agent', agent, portfolios: [], liquidityProvider: true, group: '' })
}
