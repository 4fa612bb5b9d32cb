import type { Agent } from '../members/agent.js'
import type { Day, Instant } from '../units.js'
import type { Cents, Mills } from './valuation.js'

/** Held from every agent, for as long as it is one (Spot §6.4.3.1). */
export const INITIAL_REQUIREMENT: Cents = 200_000

export const ASSIGNMENT_ACCOUNTS = ['spot', 'auctions'] as const
export type AssignmentAccount = (typeof ASSIGNMENT_ACCOUNTS)[number]

/** Rules §6.2.2. */
export const INSTRUMENTS = ['cash', 'bank_guarantee', 'credit_line', 'surety_insurance'] as const
export type Instrument = (typeof INSTRUMENTS)[number]

/** The guarantor's, against Investment Grade. */
export const RATINGS = ['investment_grade', 'one_below', 'two_below', 'unacceptable'] as const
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

/** What an agent's Spot trades come to for one gas day, until it is invoiced. */
export interface GasDayTotals {
  readonly day: Day
  payable: Mills
  receivable: Mills
  /** What is invoiced, in MWh and before tax. A negative price makes a value negative. */
  readonly purchase: { energy: number; value: Mills }
  readonly sale: { energy: number; value: Mills }
  /** Whether the Technical Manager has released the day's collection rights (Spot §6.4.2). */
  released: boolean
}

/** A gas day's collection right that is invoiced, but not released. */
export interface Retention {
  readonly day: Day
  amount: Cents
  readonly invoice: string
  /** When the venue has the money. */
  readonly due: Day
}

/** An agent's guarantees and what is required of them. Each total follows its entries as they change. */
export interface Account {
  readonly guarantees: Map<string, Guarantee>
  /** The guarantees in force, by the account to which they are assigned. */
  readonly assigned: Record<AssignmentAccount, Cents>
  complementaryRequirement: Cents
  complementaryReason: string
  /** The sum of `reserved` over the agent's open orders. */
  openBuys: Cents
  readonly deliveries: Map<Day, GasDayTotals>
  retentions: Retention[]
  /** What its `current` account in the ledger says that it owes. Only `post` changes it. */
  balance: Cents
  /** Likewise, what its `retained` account holds for it. */
  withheld: Cents
  /** What its credit notes have still to pay out. */
  notedCredits: Cents
  /** These three are sums over `deliveries` and `retentions`, tax included. */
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
    complementaryRequirement: 0,
    complementaryReason: '',
    openBuys: 0,
    deliveries: new Map(),
    retentions: [],
    balance: 0,
    withheld: 0,
    notedCredits: 0,
    obligations: 0,
    retainedRights: 0,
    releasedRights: 0,
    initialLimit: undefined,
  }
}

/** What is invoiced and unpaid, and what it has bought since. */
export function allObligations(account: Readonly<Account>): Cents {
  return account.obligations + Math.max(0, account.balance + account.notedCredits)
}

/** A right, or an excess payment, stops counting when a note takes it in (Spot §6.3.6). */
export function availableRights(account: Readonly<Account>): Cents {
  return account.releasedRights + Math.max(0, -account.balance - account.notedCredits)
}

/** What the agent may commit to the market. A retained right adds nothing (Spot §6.4.2). */
export function operatingLimit(account: Readonly<Account>): Cents {
  const required = INITIAL_REQUIREMENT + account.complementaryRequirement
  return account.assigned.spot - required + availableRights(account)
}

export function usedLimit(account: Readonly<Account>): Cents {
  return account.openBuys + allObligations(account)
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
  const { openBuys, deliveries, balance, withheld, notedCredits } = account
  return openBuys > 0 || deliveries.size > 0 || balance !== 0 || withheld + notedCredits > 0
}
