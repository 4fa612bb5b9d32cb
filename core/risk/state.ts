import type { Day } from '../units.js'
import type { GuaranteeRequest } from './guarantee-requests.js'
import type { PriceLimit } from './price-limits.js'

export const WIDENING_STATUSES = ['pending', 'accepted', 'refused'] as const

/** An agent's or broker's request for wider price limits in today's session (Futures §5.3). */
export interface WideningRequest extends PriceLimit {
  readonly request: number
  readonly login: string
  /** Who is told the answer. A broker need name nobody. */
  readonly agent?: string | undefined
  readonly product: string
  readonly reason: string
  status: (typeof WIDENING_STATUSES)[number]
}

/** What the risk checks know, apart from what each agent and listing holds. */
export interface RiskState {
  /** The CCP's limits for days to come, by product. */
  readonly laterPriceLimits: Map<Day, Map<string, PriceLimit>>
  /** Today's. */
  readonly wideningRequests: Map<number, WideningRequest>
  lastWideningRequest: number
  /** Those that await the operator. */
  readonly guaranteeRequests: Map<number, GuaranteeRequest>
  lastGuaranteeRequest: number
}

export function newRiskState(): RiskState {
  return {
    laterPriceLimits: new Map(),
    wideningRequests: new Map(),
    lastWideningRequest: 0,
    guaranteeRequests: new Map(),
    lastGuaranteeRequest: 0,
  }
}
