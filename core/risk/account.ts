import type { Agent } from '../members/agent.js'
import type { Day, Instant } from '../units.js'
import type { Cents, Mills } from './valuation.js'

/** Held from every agent, for as long as it is one (Spot §6.4.3.1). */
export const INITIAL_REQUIREMENT: Cents = 200_000

export const ASSIGNMENT_ACCOUNTS = ['spot', 'auctions'] as const
export type AssignmentAccount = (typeof ASSIGNMENT_ACCOUNTS)[number]

/** Rules §6.2.2. */
export const INSTRUMENTS = ['cash', 'bankGuarantee', 'creditLine', 'suretyInsurance'] as const
export type Instrument = (typeof INSTRUMENTS)[number]

/** The guarantor's, against Investment Grade. */
export const RATINGS = ['investmentGrade', 'oneBelow', 'twoBelow', 'unacceptable'] as const
export type Rating = (typeof RATINGS)[number]

export interface Guarantee {
  /** Unique among the agent's guarantees. */
  readonly id: string
  /** A bank guarantee, if it is left out. */
  readonly kind?: Instrument | undefined
  readonly amount: Cents
  readonly account: AssignmentAccount | 'unassigned'
  /** Investment Grade, if it is left out. */
  readonly rating?: Rating | undefined
  /** Set when its guarantor's rating falls: it counts through this day (Rules §6.2.5). */
  readonly replaceBy?: Day | undefined
  /** The instrument's own expiry date. Cash has none. */
  readonly expires?: Day | undefined
}

/** What an agent's unsettled Spot trades come to for one gas day. */
export interface Delivery {
  readonly day: Day
  payable: Mills
  receivable: Mills
  /** What is invoiced, in MWh and before tax. A negative price makes a value negative. */
  readonly purchase: { energy: number; value: Mills }
  readonly sale: { energy: number; value: Mills }
  /** Whether the Technical Manager has released the day's collection rights (Spot §6.4.2). */
  released: boolean
}

/** An agent's guarantees and what is required of them. Each total follows its entries as they change. */
export interface Account {
  readonly guarantees: Map<string, Guarantee>
  /** The guarantees in force, by the account to which they are assigned. */
  readonly assigned: Record<AssignmentAccount, Cents>
  complementary: Cents
  complementaryReason: string
  /** The sum of `reserved` over the agent's open orders. */
  openBuys: Cents
  readonly deliveries: Map<Day, Delivery>
  /** These three are sums over `deliveries`, tax included. */
  obligations: Cents
  retainedRights: Cents
  releasedRights: Cents
  /** The free limit as the latest Spot session ended (Spot §6.4.5). */
  initialLimit:
    { readonly day: Day; readonly amount: Cents; readonly publishedAt: Instant } | undefined
}

export function newAccount(): Account {
  return {
    guarantees: new Map(),
    assigned: { spot: 0, auctions: 0 },
    complementary: 0,
    complementaryReason: '',
    openBuys: 0,
    deliveries: new Map(),
    obligations: 0,
    retainedRights: 0,
    releasedRights: 0,
    initialLimit: undefined,
  }
}

/** What the agent may commit to the market. A retained right adds nothing (Spot §6.4.2). */
export function operatingLimit(account: Readonly<Account>): Cents {
  const required = INITIAL_REQUIREMENT + account.complementary
  return account.assigned.spot - required + account.releasedRights
}

export function usedLimit(account: Readonly<Account>): Cents {
  return account.openBuys + account.obligations
}

/** Negative when the guarantees no longer cover the requirements. */
export function freeLimit(account: Readonly<Account>): Cents {
  return operatingLimit(account) - usedLimit(account)
}

/** The guarantees in force that are assigned to the agent's Auctions account (Rules §6.2.1). */
export function auctionGuarantee({ account }: Readonly<Agent>): Cents {
  return account.assigned.auctions
}

/** Whether the agent has Spot buys open, or trades still to pay for or to be paid for. */
export function hasCommitments({ account }: Readonly<Agent>): boolean {
  return account.openBuys > 0 || account.deliveries.size > 0
}
