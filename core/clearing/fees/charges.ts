// What the operator charges by hand: registration, other concepts and the bank's commission.
import { formatDay, monthStart } from '../../calendar/days.js'
import { notify } from '../../operations/messages.js'
import { Denial, deny } from '../../operations/operation.js'
import { findAgent } from '../../members/lookup.js'
import { type Cents, formatEuros } from '../../risk/valuation.js'
import type { MarketState } from '../../state.js'
import { fromCents, NO_MONEY, shareOut, toCents } from '../money.js'
import { issueBill } from './bills.js'
import { halfYearStart } from './daily.js'
import { receive } from './payments.js'
import { denyInSandbox, tariffOn } from './tariff.js'
import { itemLine } from './usage.js'

const MAX_CHARGES = 100

/** Its invoice follows the deposit, so it is issued paid (Rules §6.3.2). */
export function recordRegistrationFee(
  state: MarketState,
  input: { readonly agent: string },
): { invoice: string; total: Cents } | Denial {
  const agent = denyInSandbox(state) ?? findAgent(state, input.agent)
  if (agent instanceof Denial) return agent
  const { registration } = tariffOn(state, state.day)
  if (registration === 0) return deny('conflict', 'The tariff has no registration fee.')
  if (agent.fees.isRegistrationPaid) return deny('conflict', `${agent.name} has paid it already.`)
  agent.fees.isRegistrationPaid = true
  const bill = issueBill(state, agent, {
    kind: 'fees',
    period: { from: state.day, to: state.day },
    lines: [itemLine('Registration fee', registration)],
    taxRate: agent.taxRate,
  })
  receive(state, agent, bill, bill.total)
  return { invoice: bill.id, total: toCents(bill.total) }
}

export function addFeeCharge(
  state: MarketState,
  input: { readonly agent: string; readonly description: string; readonly amount: Cents },
): { waiting: number } | Denial {
  const agent = denyInSandbox(state) ?? findAgent(state, input.agent)
  if (agent instanceof Denial) return agent
  if (input.amount <= 0) return notAboveZero()
  const { charges } = agent.fees
  if (charges.length >= MAX_CHARGES) {
    return deny('conflict', `An invoice takes at most ${MAX_CHARGES} other concepts.`)
  }
  return { waiting: charges.push(itemLine(input.description, input.amount)) }
}

function notAboveZero(): Denial {
  return deny('bad_request', 'The amount must be above zero.', { field: 'amount' })
}

/** For the last half-year, by each agent's part in the account's average balance (Spot §6.3.9). */
export function shareBankCommission(
  state: MarketState,
  { amount }: { readonly amount: Cents },
): { shares: { agent: string; amount: Cents }[] } | Denial {
  const denial = denyInSandbox(state) ?? (amount > 0 ? undefined : notAboveZero())
  if (denial !== undefined) return denial
  const from = monthStart(halfYearStart(state.day), -6)
  const period = `${formatDay(from)} to ${formatDay(monthStart(from, 6) - 1)}`
  if (state.fees.commissionShared === from) {
    return deny('conflict', `The commission for ${period} is already shared.`)
  }
  const agents = [...state.agents.values()].filter(({ fees }) => fees.lastBalanceDays !== NO_MONEY)
  if (agents.length === 0) return deny('conflict', `No agent had cash in the bank from ${period}.`)
  state.fees.commissionShared = from
  const weights = agents.map(({ fees }) => fees.lastBalanceDays)
  const shares = shareOut(fromCents(amount), weights).map(toCents)
  for (const [index, agent] of agents.entries()) {
    agent.fees.charges.push(itemLine(`Bank commission, ${period}`, shares[index]))
    notify(state, agent, `Your share of the bank commission is ${formatEuros(shares[index])}.`)
  }
  return { shares: agents.map(({ name }, index) => ({ agent: name, amount: shares[index] })) }
}
