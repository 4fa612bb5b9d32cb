import type { Calendars } from '../calendar/calendars.js'
import type { Agent } from '../members/agent.js'
import type { MarketState } from '../state.js'
import type { Day } from '../units.js'
import {
  type AssignmentAccount,
  freeLimit,
  type Guarantee,
  INITIAL_REQUIREMENT,
} from './account.js'
import type { Cents } from './valuation.js'

const WORKING_DAYS_EARLY = 5
const STAND_IN_GUARANTEE: Cents = 100_000_000_00
/** Every buy is covered by guarantees, so this keeps each sum in an account exact. */
export const MAX_GUARANTEED: Cents = 10_000_000_000_00

/** The last day on which it counts: the fifth working day before it expires (Rules §6.2.4). */
export function lastDayInForce(
  { expires, replaceBy }: Guarantee,
  calendars: Calendars,
): Day | undefined {
  if (expires === undefined) return replaceBy
  let day = expires
  for (let left = WORKING_DAYS_EARLY; left > 0;) if (calendars.isWorkingDay(--day)) left--
  return Math.min(day, replaceBy ?? day)
}

export function isInForce(
  { day, calendars }: Readonly<MarketState>,
  guarantee: Guarantee,
): boolean {
  return day <= (lastDayInForce(guarantee, calendars) ?? day)
}

export function inForce(
  state: Readonly<MarketState>,
  guarantees: Iterable<Guarantee>,
): Guarantee[] {
  return [...guarantees].filter((guarantee) => isInForce(state, guarantee))
}

/** What the Spot account holds beyond its requirements. */
export function spareInSpot({ account, segments }: Readonly<Agent>): Cents {
  return freeLimit(account) + (segments.includes('spot') ? 0 : INITIAL_REQUIREMENT)
}

export function totalInForce(
  state: Readonly<MarketState>,
  guarantees: Iterable<Guarantee>,
): Record<AssignmentAccount, Cents> {
  const totals = { spot: 0, auctions: 0 }
  for (const { account, amount } of inForce(state, guarantees)) {
    if (account !== 'unassigned') totals[account] += amount
  }
  return totals
}

export function totalGuarantees(state: MarketState, { account }: Agent): void {
  Object.assign(account.assigned, totalInForce(state, account.guarantees.values()))
}

/** The guarantee that the configuration gives an agent, or else the sandbox. */
export function setOpeningGuarantee(
  state: MarketState,
  agent: Agent,
  account: AssignmentAccount,
  amount: Cents = state.settings.sandbox ? STAND_IN_GUARANTEE : 0,
): void {
  const id = `opening-${account}`
  if (amount > 0) agent.account.guarantees.set(id, { id, amount, account })
  else agent.account.guarantees.delete(id)
  totalGuarantees(state, agent)
}
