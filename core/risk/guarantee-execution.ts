// Where guarantees meet the ledger. An agent's `deposit` account always equals its cash guarantees.
import { post } from '../clearing/ledger.js'
import { fromCents, type Money, negated, toCents } from '../clearing/money.js'
import type { Agent } from '../members/agent.js'
import { notify } from '../operations/messages.js'
import type { MarketState } from '../state.js'
import type { AssignmentAccount, Guarantee } from './account.js'
import { totalGuarantees } from './guarantees.js'
import { type Cents, formatEuros } from './valuation.js'

/** The ids of the cash guarantees that the venue itself adds to. */
export const HELD_CASH = { spot: 'held-cash', auctions: 'held-cash-auctions' } as const

/**
 * Raises up to the amount from the agent's guarantees, credits it to its current account, and gives
 * what it raised. What is assigned to the Auctions account answers for its bids alone.
 */
export function executeGuarantees(state: MarketState, agent: Agent, amount: Money): Money {
  const wanted = toCents(amount)
  let raised = 0
  for (const guarantee of inOrderOfExecution(state, agent)) {
    const part = Math.min(guarantee.amount, wanted - raised)
    if (part <= 0) break
    drawOn(state, agent, guarantee, part)
    post(state, guarantee.id, 'Guarantee executed', [
      guarantee.kind === 'cash'
        ? { account: 'deposit', agent: agent.name, amount: fromCents(part) }
        : { account: 'bank', amount: fromCents(part) },
      { account: 'current', agent: agent.name, amount: fromCents(-part) },
    ])
    raised += part
  }
  if (raised > 0) {
    notify(state, agent, `${formatEuros(raised)} of your guarantees have been executed.`)
  }
  return fromCents(raised)
}

/** Cash, then whatever expires soonest. The venue's rights last until the expiry date (Rules §6.2.4). */
function inOrderOfExecution({ day }: MarketState, { account }: Agent): Guarantee[] {
  const rank = ({ kind, expires }: Guarantee): number =>
    kind === 'cash' ? 0 : (expires ?? Number.MAX_SAFE_INTEGER)
  return [...account.guarantees.values()]
    .filter((guarantee) => guarantee.account !== 'auctions' && day <= (guarantee.expires ?? day))
    .sort((first, second) => rank(first) - rank(second))
}

export function drawOn(state: MarketState, agent: Agent, guarantee: Guarantee, part: Cents): void {
  const { guarantees } = agent.account
  if (part === guarantee.amount) guarantees.delete(guarantee.id)
  else guarantees.set(guarantee.id, { ...guarantee, amount: guarantee.amount - part })
  totalGuarantees(state, agent)
}

/** Turns money that the agent is owed, or that has reached the bank, into a cash guarantee. */
export function addCashDeposit(
  state: MarketState,
  agent: Agent,
  amount: Money,
  from: 'current' | 'retained' | 'bank',
  reference: string,
  account: AssignmentAccount = 'spot',
): void {
  const added = toCents(amount)
  if (added <= 0) return
  const { guarantees } = agent.account
  const id = HELD_CASH[account]
  const held = (guarantees.get(id)?.amount ?? 0) + added
  guarantees.set(id, { id, kind: 'cash', amount: held, account })
  totalGuarantees(state, agent)
  post(state, reference, 'Cash held as a guarantee', [
    from === 'bank' ? { account: from, amount } : { account: from, agent: agent.name, amount },
    { account: 'deposit', agent: agent.name, amount: negated(amount) },
  ])
}
