// Registering, changing and returning guarantees (Rules §6.2.3).
import { post } from '../clearing/ledger.js'
import { fromCents } from '../clearing/money.js'
import type { Agent } from '../members/agent.js'
import { Denial, deny } from '../operations/operation.js'
import { heldForAuctions } from '../requested-auctions/bidding.js'
import type { MarketState } from '../state.js'
import type { Guarantee } from './account.js'
import { findAgent } from '../members/lookup.js'
import { HELD_CASH } from './guarantee-execution.js'
import { clearCompliant } from './guarantee-lapses.js'
import {
  inForce,
  isInForce,
  MAX_GUARANTEED,
  spareInSpot,
  totalGuarantees,
  totalInForce,
} from './guarantees.js'
import { cashIn, missingTopUp } from './ratings.js'
import { type Cents, formatEuros } from './valuation.js'

const MAX_GUARANTEES = 100

type Holding = Map<string, Guarantee>

/** An id that the agent already has changes that guarantee. Each agent's rows count together. */
export function setGuarantees(
  state: MarketState,
  { rows }: { readonly rows: readonly (Guarantee & { readonly agent: string })[] },
): { recorded: number } | Denial {
  const drafts = new Map<Agent, { holding: Holding; given: Set<string>; row: number }>()
  for (const [row, { agent: name, ...terms }] of rows.entries()) {
    const agent = findAgent(state, name)
    if (agent instanceof Denial) return agent.at({ row })
    const { holding, given } = drafts.get(agent) ?? {
      holding: new Map(agent.account.guarantees),
      given: new Set<string>(),
    }
    const held = holding.get(terms.id)
    const { kind = held?.kind, rating = held?.rating } = terms
    const guarantee = { ...held, ...terms, expires: terms.expires, kind, rating }
    holding.set(guarantee.id, guarantee)
    const denial =
      checkKind(guarantee, held) ??
      checkGuarantee(state, guarantee, held, given) ??
      checkSize(holding)
    if (denial !== undefined) return denial.at({ row })
    drafts.set(agent, { holding, given: given.add(guarantee.id), row })
  }
  for (const [agent, { holding, row }] of drafts) {
    const denial = checkReduction(state, agent, holding) ?? checkTopUp(state, agent, holding)
    if (denial !== undefined) return denial.at({ row, field: 'amount' })
  }
  for (const [agent, { holding }] of drafts) replaceHolding(state, agent, holding)
  return { recorded: rows.length }
}

export function returnGuarantee(
  state: MarketState,
  { agent: name, id }: { readonly agent: string; readonly id: string },
): { returned: Cents } | Denial {
  const agent = findAgent(state, name)
  if (agent instanceof Denial) return agent
  const { guarantees } = agent.account
  const guarantee = guarantees.get(id)
  if (!guarantee) return deny('not_found', `${name} has no guarantee ${id}.`, { field: 'id' })
  const rest = new Map(guarantees)
  rest.delete(id)
  const denial = checkReduction(state, agent, rest) ?? checkTopUp(state, agent, rest)
  if (denial !== undefined) return denial
  replaceHolding(state, agent, rest)
  return { returned: guarantee.amount }
}

/** Cash that comes or goes passes through the bank. */
function replaceHolding(state: MarketState, agent: Agent, holding: Holding): void {
  const { guarantees } = agent.account
  const added = cashIn([...holding.values()]) - cashIn([...guarantees.values()])
  guarantees.clear()
  for (const [id, guarantee] of holding) guarantees.set(id, guarantee)
  clearCompliant(state, agent)
  totalGuarantees(state, agent)
  post(state, 'guarantees', added > 0 ? 'Cash guarantee deposited' : 'Cash guarantee returned', [
    { account: 'bank', amount: fromCents(added) },
    { account: 'deposit', agent: agent.name, amount: fromCents(-added) },
  ])
}

function checkKind(guarantee: Guarantee, held: Guarantee | undefined): Denial | undefined {
  const { id, kind = 'bank_guarantee', expires, rating } = guarantee
  if (held && kind !== (held.kind ?? 'bank_guarantee')) {
    return deny('bad_request', `Guarantee ${id} cannot change its kind.`, { field: 'kind' })
  }
  const isReserved = kind === 'cash' ? id.startsWith('opening-') : id.startsWith(HELD_CASH.spot)
  if (isReserved) return deny('bad_request', `The id ${id} is the venue's own.`, { field: 'id' })
  if (kind === 'cash' && (expires ?? rating) !== undefined) {
    return deny('bad_request', 'Cash has no expiry date and no rating.', { field: 'kind' })
  }
  if (rating !== 'unacceptable' || held?.rating === rating) return undefined
  return deny('bad_request', 'That guarantor cannot be accepted.', { field: 'rating' })
}

/** A change may leave a top-up that is already short no shorter. */
function checkTopUp(state: MarketState, agent: Agent, holding: Holding): Denial | undefined {
  const missing = missingTopUp(inForce(state, holding.values()))
  if (missing <= missingTopUp(inForce(state, agent.account.guarantees.values()))) return undefined
  const message = `${agent.name} needs ${formatEuros(missing)} more in cash for its guarantors' ratings.`
  return deny('operating_limit', message)
}

function checkGuarantee(
  state: MarketState,
  guarantee: Guarantee,
  held: Guarantee | undefined,
  given: ReadonlySet<string>,
): Denial | undefined {
  if (given.has(guarantee.id)) {
    return deny('bad_request', `Guarantee ${guarantee.id} is given twice.`, { field: 'id' })
  }
  if (guarantee.amount <= 0) {
    return deny('bad_request', 'The amount must be above zero.', { field: 'amount' })
  }
  // One that has lapsed must be unassigned before its agent can have it back.
  if (held && guarantee.account === 'unassigned') return undefined
  if (isInForce(state, { ...guarantee, replaceBy: undefined })) return undefined
  const message = 'A guarantee counts until the fifth working day before it expires, which is past.'
  return deny('bad_request', message, { field: 'expires' })
}

function checkSize(holding: Holding): Denial | undefined {
  if (holding.size > MAX_GUARANTEES) {
    const message = `An agent holds at most ${MAX_GUARANTEES} guarantees. Return an old one.`
    return deny('bad_request', message, { field: 'id' })
  }
  const total = [...holding.values()].reduce((sum, { amount }) => sum + amount, 0)
  if (total <= MAX_GUARANTEED) return undefined
  const message = `An agent's guarantees come to at most ${formatEuros(MAX_GUARANTEED)}.`
  return deny('bad_request', message, { field: 'amount' })
}

/** Only what covers nothing can leave an account. */
function checkReduction(state: MarketState, agent: Agent, holding: Holding): Denial | undefined {
  const { account, name } = agent
  const { spot, auctions } = totalInForce(state, holding.values())
  const held = heldForAuctions(state, name)
  if (auctions < Math.min(held, account.assigned.auctions)) {
    return deny('operating_limit', `Running auctions hold ${formatEuros(held)} from ${name}.`)
  }
  const reduction = account.assigned.spot - spot
  const spare = spareInSpot(agent)
  if (reduction <= Math.max(0, spare)) return undefined
  const short = formatEuros(reduction - spare)
  return deny('operating_limit', `That would leave ${name} ${short} short of its requirements.`)
}
