// What an agent may read of its account (Spot §4.3.1 and §6.4.6).
import type { Agent } from '../members/agent.js'
import type { MarketState } from '../state.js'
import type { Day } from '../units.js'
import {
  type Account,
  allObligations,
  availableRights,
  freeLimit,
  type Guarantee,
  INITIAL_REQUIREMENT,
  type Instrument,
  operatingLimit,
  usedLimit,
} from './account.js'
import { isInForce, lastDayInForce } from './guarantees.js'
import { type Cents, taxedDown, taxedUp } from './valuation.js'

export interface LimitSummary extends Pick<Account, 'initialLimit'> {
  readonly agent: string
  readonly limit: Cents
  readonly used: Cents
  readonly free: Cents
}

interface DeliveryLine {
  readonly day: Day
  readonly obligation: Cents
  readonly right: Cents
  readonly released: boolean
}

export interface Statement
  extends
    LimitSummary,
    Pick<
      Account,
      'complementaryReason' | 'openBuys' | 'obligations' | 'retainedRights' | 'releasedRights'
    > {
  readonly taxRate: number
  readonly spotGuarantees: Cents
  readonly initialRequirement: Cents
  readonly complementaryRequirement: Cents
  readonly deliveries: readonly DeliveryLine[]
}

export interface GuaranteeLine extends Guarantee {
  readonly kind: Instrument
  readonly countsUntil: Day | undefined
  readonly inForce: boolean
}

export function summaryOf({ name, account }: Readonly<Agent>): LimitSummary {
  const [limit, used, free] = [operatingLimit(account), usedLimit(account), freeLimit(account)]
  return { agent: name, limit, used, free, initialLimit: account.initialLimit }
}

export function statementOf(agent: Readonly<Agent>): Statement {
  const { account, taxRate } = agent
  const deliveries = [...account.deliveries.values()].map((delivery) => ({
    day: delivery.day,
    obligation: taxedUp(delivery.payable, taxRate),
    right: taxedDown(delivery.receivable, taxRate),
    released: delivery.released,
  }))
  return {
    ...summaryOf(agent),
    taxRate,
    spotGuarantees: account.assigned.spot,
    initialRequirement: INITIAL_REQUIREMENT,
    complementaryRequirement: account.complementaryRequirement,
    complementaryReason: account.complementaryReason,
    openBuys: account.openBuys,
    obligations: allObligations(account),
    retainedRights: account.retainedRights,
    releasedRights: availableRights(account),
    deliveries: deliveries.sort((first, second) => first.day - second.day),
  }
}

export function guaranteesOf(
  state: Readonly<MarketState>,
  { account }: Readonly<Agent>,
): GuaranteeLine[] {
  return [...account.guarantees.values()].map((guarantee) => ({
    ...guarantee,
    kind: guarantee.kind ?? 'bank_guarantee',
    countsUntil: lastDayInForce(guarantee, state.calendars),
    inForce: isInForce(state, guarantee),
  }))
}
