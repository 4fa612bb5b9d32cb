// Guarantees that expire or lose their rating, and are not replaced (Rules §6.2.5).
import { formatDay } from '../calendar/days.js'
import { workingDaysAfter } from '../calendar/working-days.js'
import { issueInvoice } from '../clearing/invoices.js'
import { fromCents, type Money } from '../clearing/money.js'
import { penaltyDraft, penaltyOn } from '../clearing/penalties.js'
import type { Agent } from '../members/agent.js'
import { notify } from '../operations/messages.js'
import { Denial, deny } from '../operations/operation.js'
import { heldForAuctions } from '../requested-auctions/bidding.js'
import type { MarketState } from '../state.js'
import { ASSIGNMENT_ACCOUNTS, type AssignmentAccount, type Rating } from './account.js'
import { findAgent } from '../members/lookup.js'
import { addCashDeposit, drawOn } from './guarantee-execution.js'
import { inForce, isInForce, spareInSpot, totalGuarantees } from './guarantees.js'
import { missingTopUp, topUpPercent } from './ratings.js'
import { type Cents, formatEuros } from './valuation.js'

const WORKING_DAYS_TO_REPLACE = 5
const LEAST_FINE: Money = '400.00'

/** A guarantor that is insolvent, or has lost its licence, is `unacceptable`. */
export function rateGuarantee(
  state: MarketState,
  input: { readonly agent: string; readonly id: string; readonly rating: Rating },
): { replaceBy?: number | undefined } | Denial {
  const { id, rating } = input
  const agent = findAgent(state, input.agent)
  if (agent instanceof Denial) return agent
  const { guarantees } = agent.account
  const guarantee = guarantees.get(id)
  if (!guarantee) return deny('not_found', `${agent.name} has no guarantee ${id}.`, { field: 'id' })
  if (guarantee.kind === 'cash') return deny('bad_request', 'Cash has no rating.', { field: 'id' })
  const deadline = workingDaysAfter(state.day, WORKING_DAYS_TO_REPLACE, state.calendars)
  guarantees.set(id, { ...guarantee, rating, replaceBy: guarantee.replaceBy ?? deadline })
  clearCompliant(state, agent)
  totalGuarantees(state, agent)
  const replaceBy = guarantees.get(id)?.replaceBy
  if (replaceBy !== undefined) {
    const cash = formatEuros(missingTopUp(inForce(state, guarantees.values())))
    const orCash = rating === 'unacceptable' ? '' : `, or deposit ${cash} in cash,`
    notify(state, agent, `Replace guarantee ${id}${orCash} by ${formatDay(replaceBy)}.`)
  }
  return { replaceBy }
}

/** Calls off the replacement of each guarantee that meets the conditions again. */
export function clearCompliant(state: MarketState, { account }: Agent): void {
  for (const guarantee of account.guarantees.values()) {
    if (guarantee.replaceBy === undefined || guarantee.rating === 'unacceptable') continue
    const others = inForce(state, account.guarantees.values()).filter((each) => each !== guarantee)
    if (topUpPercent(guarantee) > 0 && missingTopUp([...others, guarantee]) > 0) continue
    account.guarantees.set(guarantee.id, { ...guarantee, replaceBy: undefined })
  }
}

/** At midnight. What a lapsed guarantee still had to cover is called in, and held as cash. */
export function lapseGuarantees(state: MarketState, agent: Agent): void {
  const { assigned } = agent.account
  const before = { ...assigned }
  clearCompliant(state, agent)
  totalGuarantees(state, agent)
  let expired = 0
  for (const account of ASSIGNMENT_ACCOUNTS) {
    const lapsed = before[account] - assigned[account]
    if (lapsed <= 0) continue
    notify(
      state,
      agent,
      `Guarantees of ${formatEuros(lapsed)} were not replaced, and no longer count.`,
    )
    expired += callIn(state, agent, account, Math.min(lapsed, shortfall(state, agent, account)))
  }
  if (expired > 0) fine(state, agent, expired)
}

/** Open buys are no debt: they are checked again at their next re-entry. */
function shortfall(state: MarketState, agent: Agent, account: AssignmentAccount): Cents {
  return account === 'spot'
    ? -spareInSpot(agent) - agent.account.openBuys
    : heldForAuctions(state, agent.name) - agent.account.assigned.auctions
}

/** Gives the part that bears a fine: the rules set none for a lowered rating. */
function callIn(
  state: MarketState,
  agent: Agent,
  account: AssignmentAccount,
  needed: Cents,
): Cents {
  let [left, expired] = [needed, 0]
  for (const guarantee of [...agent.account.guarantees.values()]) {
    const { id, expires = state.day, replaceBy = state.day } = guarantee
    if (left <= 0 || guarantee.account !== account) continue
    if (isInForce(state, guarantee) || expires < state.day) continue
    const part = Math.min(left, guarantee.amount)
    drawOn(state, agent, guarantee, part)
    addCashDeposit(state, agent, fromCents(part), 'bank', id, account)
    notify(state, agent, `${formatEuros(part)} of guarantee ${id} is executed, and held as cash.`)
    left -= part
    if (replaceBy >= state.day) expired += part
  }
  return expired
}

function fine(state: MarketState, agent: Agent, executed: Cents): void {
  const { day, calendars } = state
  const amount = penaltyOn(fromCents(executed), LEAST_FINE)
  const description = `Fine for not replacing a guarantee, ${formatEuros(executed)} executed`
  const { id } = issueInvoice(state, agent, {
    ...penaltyDraft(day, description, amount),
    due: workingDaysAfter(day, WORKING_DAYS_TO_REPLACE, calendars),
  })
  notify(state, agent, `Invoice ${id} fines you ${amount} EUR (Rules §6.2.5).`)
}
