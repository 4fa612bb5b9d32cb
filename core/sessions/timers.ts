import { type BillingTimer, fireBilling } from '../clearing/timers.js'
import type { MarketState } from '../state.js'
import type { Instant } from '../units.js'
import { throwUnknown } from '../unknown.js'
import { advance } from './progress.js'

export interface PhaseTimer {
  readonly kind: 'phase'
  readonly at: Instant
  readonly product: string
}

/** Whatever happens by itself at a set time. Plain data, like the rest of the state. */
export type Timer = PhaseTimer | BillingTimer

/** Lets everything due by `time` happen, each at its own time. */
export function fireTimers(state: MarketState, time: Instant): void {
  for (let timer; (timer = state.agenda.takeDue(time)) !== undefined;) {
    state.report.time = timer.at
    fire(state, timer)
  }
}

function fire(state: MarketState, timer: Timer): void {
  switch (timer.kind) {
    case 'billing':
      return fireBilling(state, timer)
    case 'phase': {
      const listing = state.listings.get(timer.product)
      return listing && advance(state, listing)
    }
    default:
      return throwUnknown('timer', timer)
  }
}
