import type { Actor } from '../operations/operation.js'
import type { Product } from '../products/product.js'
import { type Refusal, refuse } from '../refusals.js'
import { INITIAL_REQUIREMENT } from '../risk/account.js'
import type { MarketState } from '../state.js'
import type { Side } from '../units.js'
import type { Agent } from './agent.js'
import { covers } from './day-ranges.js'
import type { Disqualification, MemberSegment } from './standing.js'

/**
 * Whether the agent may buy or sell the product (Rules §2.4, §2.6; Futures §7.2). The cost does
 * not depend on the length of its delivery. `segment` is the membership that the trade needs.
 */
export function checkEntitlement(
  state: MarketState,
  agent: Agent,
  product: Product,
  side: Side,
  segment: MemberSegment = product.segment,
): Refusal | undefined {
  const fault =
    membershipFault(agent, product, segment) ??
    segmentFault(state, agent, segment) ??
    areaFault(agent, product, side)
  return fault === undefined ? undefined : refuse('not_authorised', `${agent.name} ${fault}.`)
}

function membershipFault(
  agent: Agent,
  product: Product,
  segment: MemberSegment,
): string | undefined {
  if (!agent.segments.includes(segment)) return `is not admitted to the ${segment} segment`
  for (const each of agent.disqualifications) {
    if (bars(each, product, segment)) return `is disqualified from trading ${product.code}`
  }
  return undefined
}

function segmentFault(
  { day }: MarketState,
  agent: Agent,
  segment: MemberSegment,
): string | undefined {
  if (segment === 'futures') {
    return agent.isCcp || covers(agent.ccpDays, day, day)
      ? undefined
      : 'is not authorised by the CCP'
  }
  if (segment !== 'spot') return undefined
  if (agent.leavingSpot) return 'is withdrawing from the spot segment'
  // Spot §2.1 b. An agent that the configuration lists is admitted without condition.
  const isFunded =
    agent.configured !== undefined || agent.account.assigned.spot >= INITIAL_REQUIREMENT
  return isFunded ? undefined : 'has not deposited the initial guarantee for the spot segment'
}

function bars(bar: Disqualification, product: Product, segment: MemberSegment): boolean {
  if (bar.from > product.lastDelivery || bar.to < product.firstDelivery) return false
  return (bar.segment ?? segment) === segment && (bar.area ?? product.area) === product.area
}

function areaFault(agent: Agent, product: Product, side: Side): string | undefined {
  const { area, firstDelivery, lastDelivery } = product
  const { buy, sell } = agent.authorisations[area]
  if (covers(side === 'buy' ? buy : sell, firstDelivery, lastDelivery)) return undefined
  return covers(buy, firstDelivery, lastDelivery)
    ? `has only a partial authorisation in ${area}, which allows no sale of ${product.code}`
    : `is not authorised in ${area} for every delivery day of ${product.code}`
}

/** Whether the actor is a broker's login that the agent has mandated to register its OTC trades. */
export function hasMandate(state: Readonly<MarketState>, by: Actor, agent: string): boolean {
  if (by.role !== 'broker') return false
  for (const broker of state.register.brokers.values()) {
    if (broker.logins.includes(by.login)) return broker.mandates.includes(agent)
  }
  // The configuration names a broker's clients on its login.
  return by.agents.includes(agent)
}
