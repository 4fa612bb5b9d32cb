// What happens to limits at midnight, and as the Spot session ends.
import { reviewShortfall } from '../clearing/shortfalls.js'
import type { Agent } from '../members/agent.js'
import { awaitsSession, type Listing } from '../sessions/listing.js'
import type { MarketState } from '../state.js'
import type { Day } from '../units.js'
import { freeLimit } from './account.js'
import { lapseGuarantees } from './guarantee-lapses.js'
import { type Cents, usesOperatingLimit } from './valuation.js'

/** The record of every Spot agent's Initial Operating Limit. Each agent reads only its own. */
export interface InitialLimitsEvent {
  readonly type: 'initialLimits'
  readonly day: Day
  readonly limits: readonly { readonly agent: string; readonly amount: Cents }[]
}

/** Runs once the day's products are listed. */
export function startRiskDay(state: MarketState): void {
  const { laterPriceLimits, wideningRequests } = state.risk
  const limits = laterPriceLimits.get(state.day)
  for (const [code, listing] of state.listings) listing.priceLimit = limits?.get(code)
  laterPriceLimits.delete(state.day)
  wideningRequests.clear()
  for (const agent of state.agents.values()) {
    agent.warnings.today = agent.warnings.tomorrow
    lapseGuarantees(state, agent)
  }
}

function isOpenSpot(listing: Listing): boolean {
  if (listing.product.auction !== undefined) return false
  return usesOperatingLimit(listing.product) && !awaitsSession(listing) && listing.phase !== 'FIN'
}

/** When the last Spot product has closed, the Initial Operating Limits are set (Spot §6.4.5). */
export function closeRiskDay(state: MarketState, closed: Listing): void {
  if (!usesOperatingLimit(closed.product) || [...state.listings.values()].some(isOpenSpot)) return
  const agents = [...state.agents.values()].filter(({ segments }) => segments.includes('spot'))
  const limits = agents.map(({ name, account }) => ({ agent: name, amount: freeLimit(account) }))
  state.report.publish({ type: 'initialLimits', day: state.day, limits })
  for (const agent of agents) setInitialLimit(state, agent)
}

function setInitialLimit(state: MarketState, agent: Agent): void {
  const amount = freeLimit(agent.account)
  agent.account.initialLimit = { day: state.day, amount, publishedAt: state.report.time }
  reviewShortfall(state, agent)
}
