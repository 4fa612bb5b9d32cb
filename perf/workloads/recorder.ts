import type { MarketEvent } from '../../core/events.js'
import { BenchError } from '../bench-error.js'
import { openMarket, type Step } from './workload.js'

/**
 * Tries each command on a market, and keeps those that it takes. Agents trade on both sides, so
 * some commands would match an agent with itself, and the peers would let them.
 */
export class Recorder {
  readonly steps: Step[] = []
  readonly market = openMarket()
  private refused = false

  constructor(listener: (event: MarketEvent) => void = () => {}) {
    this.market.listen((event) => {
      if (event.type !== 'rejected') return listener(event)
      if (event.reason !== 'self_match') {
        throw new BenchError(`The market refused the workload: ${event.message}`)
      }
      this.refused = true
    })
  }

  offer(step: Step): void {
    this.refused = false
    this.market.apply(step.command, this.market.time)
    if (!this.refused) this.steps.push(step)
  }
}
