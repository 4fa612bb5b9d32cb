import { notifyByName } from '../operations/messages.js'
import type { MarketState } from '../state.js'
import { HOUR, type Instant } from '../units.js'
import type { TradeRecord } from './cancel-trade.js'

export const REQUEST_STATUSES = [
  'awaiting_counterparty',
  'awaiting_operator',
  'refused',
  'cancelled',
] as const

/** An agent's request to cancel a trade (Rules §4.6). A trade has at most one. */
export interface CancellationRequest {
  readonly record: TradeRecord
  readonly agent: string
  readonly counterparty: string
  readonly reason: string
  readonly requestedAt: Instant
  status: (typeof REQUEST_STATUSES)[number]
}

export const CLAIM_KINDS = [
  'query',
  'validation',
  'matching',
  'initial_limit',
  'economic_results',
  'billing',
] as const
export type ClaimKind = (typeof CLAIM_KINDS)[number]

export const CLAIM_STATUSES = ['open', 'upheld', 'dismissed'] as const

export interface Claim {
  readonly claim: number
  readonly agent: string
  readonly kind: ClaimKind
  readonly text: string
  /** What it is about, in words. */
  readonly subject: string
  readonly submittedAt: Instant
  /** The trade in continuous trading that it disputes. */
  readonly record?: TradeRecord | undefined
  /** The auction that it disputes. */
  readonly auction?: number | undefined
  /** The agent's number for the order whose validation it disputes. */
  readonly order?: number | undefined
  status: (typeof CLAIM_STATUSES)[number]
  answer?: string
}

/** What the market remembers of corrections. */
export interface Corrections {
  /** The numbers of today's trades that were cancelled. */
  readonly cancelledTrades: Set<number>
  /** Today's, by the trade's number. */
  readonly requests: Map<number, CancellationRequest>
  readonly claims: Map<number, Claim>
  lastClaim: number
}

/** How long after it was made an answered claim is still listed. */
const CLAIMS_KEPT = 30 * 24 * HOUR

export function noCorrections(): Corrections {
  return { cancelledTrades: new Set(), requests: new Map(), claims: new Map(), lastClaim: 0 }
}

export function isUndecided({ status }: CancellationRequest): boolean {
  return status === 'awaiting_counterparty' || status === 'awaiting_operator'
}

/** At midnight the day's trades become final. */
export function endCorrectionsDay(state: MarketState): void {
  const { cancelledTrades, requests, claims } = state.corrections
  for (const [trade, request] of requests) {
    if (!isUndecided(request)) continue
    const text = `The request to cancel trade ${trade} has lapsed. The trade stands.`
    notifyByName(state, [request.agent, request.counterparty], text)
  }
  requests.clear()
  cancelledTrades.clear()
  for (const { claim, status, submittedAt } of claims.values()) {
    if (status !== 'open' && submittedAt < state.report.time - CLAIMS_KEPT) claims.delete(claim)
  }
}
