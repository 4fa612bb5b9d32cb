// Registering, changing and returning guarantees (Rules §6.2.3).
import type { Agent } from '../members/agent.js'
import { Denial, deny } from '../operations/operation.js'
import { heldForAuctions } from '../requested-auctions/bidding.js'
import type { MarketState } from '../state.js'
import { freeLimit, type Guarantee, INITIAL_REQUIREMENT } from './account.js'
import { findAgent } from './find-agent.js'
import { isInForce, MAX_GUARANTEED, totalGuarantees, totalInForce } from './guarantees.js'
import { type Cents, formatEuros } from './valuation.js'

const MAX_GUARANTEES = 100

type Holding = Map<string, Guarantee>

/** An id that the agent already has changes that guarantee. Each agent's rows count together. */
export function setGuarantees(
  state: MarketState,
  { rows }: { readonly rows: readonly (Guarantee & { readonly agent: string })[] },
): { set: number } | Denial {
  const drafts = new Map<Agent, { holding: Holding; given: Set<string>; row: number }>()
  for (const [row, { agent: name, ...guarantee }] of rows.entries()) {
    const agent = findAgent(state, name)
    if (agent instanceof Denial) return agent.at({ row })
    const { holding, given } = drafts.get(agent) ?? {
      holding: new Map(agent.account.guarantees),
      given: new Set<string>(),
    }
    holding.set(guarantee.id, guarantee)
    const denial = checkGuarantee(state, guarantee, given) ?? checkSize(holding)
    if (denial !== undefined) return denial.at({ row })
    drafts.set(agent, { holding, given: given.add(guarantee.id), row })
  }
  for (const [agent, { holding, row }] of drafts) {
    const denial = checkReduction(state, agent, holding)
    if (denial !== undefined) return denial.at({ row, field: 'amount' })
  }
  for (const [agent, { holding }] of drafts) {
    for (const [id, guarantee] of holding) agent.account.guarantees.set(id, guarantee)
    totalGuarantees(state, agent)
  }
  return { set: rows.length }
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
  const denial = checkReduction(state, agent, rest)
  if (denial !== undefined) return denial
  guarantees.delete(id)
  totalGuarantees(state, agent)
  return { returned: guarantee.amount }
}

function checkGuarantee(
  state: MarketState,
  guarantee: Guarantee,
  given: ReadonlySet<string>,
): Denial | undefined {
  if (given.has(guarantee.id)) {
    return deny('bad_request', `Guarantee ${guarantee.id} is given twice.`, { field: 'id' })
  }
  if (guarantee.amount <= 0) {
    return deny('bad_request', 'The amount must be above zero.', { field: 'amount' })
  }
  if (isInForce(state, guarantee)) return undefined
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
  const { account, segments, name } = agent
  const { spot, auctions } = totalInForce(state, holding.values())
  const held = heldForAuctions(state, name)
  if (auctions < Math.min(held, account.assigned.auctions)) {
    return deny('operating_limit', `Running auctions hold ${formatEuros(held)} from ${name}.`)
  }
  const reduction = account.assigned.spot - spot
  const spare = freeLimit(account) + (segments.includes('spot') ? 0 : INITIAL_REQUIREMENT)
  if (reduction <= Math.max(0, spare)) return undefined
  const short = formatEuros(reduction - spare)
  return deny('operating_limit', `That would leave ${name} ${short} short of its requirements.`)
}
