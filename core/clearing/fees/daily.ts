import { dateOf, monthStart } from '../../calendar/days.js'
import type { Agent } from '../../members/agent.js'
import type { MarketState } from '../../state.js'
import type { Day } from '../../units.js'
import { balanceOf } from '../ledger.js'
import { Decimal, NO_MONEY, sum, toMoney } from '../money.js'
import { chaseBills, issueBill } from './bills.js'
import { tariffOn } from './tariff.js'
import { monthLines } from './usage.js'

export function halfYearStart(day: Day): Day {
  return monthStart(day, -((dateOf(day).month - 1) % 6))
}

/** At midnight, before any money moves. A month is invoiced as it ends (Rules §6.3.4). */
export function startFeeDay(state: MarketState): void {
  const month = monthStart(state.day)
  const ended = state.fees.month ?? month
  state.fees.month = month
  for (const agent of state.agents.values()) {
    addBalance(state, agent)
    chaseBills(state, agent)
    if (ended === month) continue
    invoiceMonth(state, agent, ended)
    startMonth(agent)
    if (halfYearStart(ended) === halfYearStart(month)) continue
    agent.fees.lastBalanceDays = agent.fees.balanceDays
    agent.fees.balanceDays = NO_MONEY
  }
}

function addBalance({ clearing }: MarketState, { name, fees }: Agent): void {
  const held = sum([
    balanceOf(clearing.ledger, 'deposit', name),
    balanceOf(clearing.ledger, 'retained', name),
  ])
  fees.balanceDays = toMoney(Decimal.max(0, held.neg()).plus(fees.balanceDays))
}

function invoiceMonth(state: MarketState, agent: Agent, from: Day): void {
  const lines = monthLines(agent.fees, tariffOn(state, from))
  if (lines.length === 0 || state.settings.sandbox) return
  const period = { from, to: monthStart(from, 1) - 1 }
  issueBill(state, agent, { kind: 'fees', period, lines, taxRate: agent.taxRate })
}

/** The participation fee falls due on the month's first day (Rules §6.3.2). */
function startMonth({ fees, segments }: Agent): void {
  fees.segments = segments
  fees.spotEnergy = 0
  fees.futuresEnergy = 0
  fees.auctionEnergy.clear()
  fees.cancellations = 0
  fees.charges = []
}
