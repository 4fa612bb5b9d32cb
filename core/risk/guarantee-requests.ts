// An agent asks, and the operator accepts or denies (Rules §6.2.3).
import type { Agent } from '../members/agent.js'
import { notify } from '../operations/messages.js'
import { type Actor, Denial, deny } from '../operations/operation.js'
import type { MarketState } from '../state.js'
import type { Day, Instant } from '../units.js'
import type { Guarantee, Instrument, Rating } from './account.js'
import { findMember } from '../members/lookup.js'
import { returnGuarantee, setGuarantees } from './guarantee-operations.js'
import { type Cents, formatEuros } from './valuation.js'

const LEAST_ADDITION: Cents = 1000_00
const MAX_WAITING_REQUESTS = 20

export const GUARANTEE_ACTIONS = ['register', 'change', 'assign', 'return'] as const

interface Wish {
  readonly agent: string
  readonly action: (typeof GUARANTEE_ACTIONS)[number]
  readonly id: string
  readonly kind?: Instrument | undefined
  readonly amount?: Cents | undefined
  readonly account?: Guarantee['account'] | undefined
  readonly expires?: Day | undefined
}

export interface GuaranteeRequest extends Wish {
  readonly request: number
  readonly login: string
  readonly at: Instant
}

const TERMS = ['kind', 'amount', 'account', 'expires'] as const
type Terms = readonly (typeof TERMS)[number][]
const FORMS: Record<Wish['action'], { takes: Terms; needs: Terms }> = {
  register: { takes: TERMS, needs: ['kind', 'amount'] },
  change: { takes: ['amount', 'expires'], needs: [] },
  assign: { takes: ['account'], needs: ['account'] },
  return: { takes: [], needs: [] },
}

function checkForm(wish: Wish): Denial | undefined {
  const { takes, needs } = FORMS[wish.action]
  const start = `A request to ${wish.action}`
  for (const field of TERMS) {
    if (wish[field] === undefined ? !needs.includes(field) : takes.includes(field)) continue
    const fault = wish[field] === undefined ? 'needs the' : 'takes no'
    return deny('bad_request', `${start} ${fault} field ${field}.`, { field })
  }
  if (wish.action !== 'change' || (wish.amount ?? wish.expires) !== undefined) return undefined
  return deny('bad_request', `${start} needs a new amount or expiry date.`)
}

/** Runs again at the decision, since the guarantee may have changed meanwhile. */
function checkWish({ account, name }: Agent, { action, id, amount }: Wish): Denial | undefined {
  const held = account.guarantees.get(id)
  if (action === 'register' && held) {
    return deny('conflict', `${name} already has a guarantee ${id}.`, { field: 'id' })
  }
  if (action !== 'register' && !held) {
    return deny('not_found', `${name} has no guarantee ${id}.`, { field: 'id' })
  }
  if (action === 'return' && held?.account !== 'unassigned') {
    return deny('conflict', `Guarantee ${id} must be unassigned before it is returned.`)
  }
  if (amount === undefined) return undefined
  const added = amount - (held?.amount ?? 0)
  if (amount > 0 && (added <= 0 || added >= LEAST_ADDITION)) return undefined
  const message = `A guarantee, or an increase of one, is at least ${formatEuros(LEAST_ADDITION)}.`
  return deny('bad_request', message, { field: 'amount' })
}

export function requestGuarantee(
  state: MarketState,
  wish: Wish,
  by: Actor,
): GuaranteeRequest | Denial {
  const agent = findMember(state, wish.agent, by)
  if (agent instanceof Denial) return agent
  const denial = checkForm(wish) ?? checkWish(agent, wish)
  if (denial !== undefined) return denial
  const { risk, report } = state
  const waiting = [...risk.guaranteeRequests.values()].filter((each) => each.agent === agent.name)
  if (waiting.length >= MAX_WAITING_REQUESTS) {
    return deny('throttled', `${agent.name} has ${MAX_WAITING_REQUESTS} requests waiting already.`)
  }
  const made = { ...wish, request: ++risk.lastGuaranteeRequest, login: by.login, at: report.time }
  risk.guaranteeRequests.set(made.request, made)
  return made
}

interface Decision {
  readonly request: number
  readonly accept: boolean
  readonly rating?: Rating | undefined
  readonly reason?: string | undefined
}

/** A request that cannot be carried out keeps waiting. */
export function decideGuarantee(
  state: MarketState,
  { request, accept, rating, reason }: Decision,
  by: Actor,
): { accepted: boolean } | Denial {
  const wish = state.risk.guaranteeRequests.get(request)
  if (!wish) return deny('not_found', `No request ${request} is waiting.`, { field: 'request' })
  const agent = findMember(state, wish.agent, by)
  if (agent instanceof Denial) return agent
  const outcome = accept && (checkWish(agent, wish) ?? carryOut(state, agent, wish, rating))
  if (outcome instanceof Denial) return deny(outcome.details.reason, outcome.details.message)
  state.risk.guaranteeRequests.delete(request)
  const verdict = `${accept ? 'accepted' : 'denied'}${reason === undefined ? '.' : `: ${reason}`}`
  notify(state, agent, `Your request to ${wish.action} guarantee ${wish.id} is ${verdict}`)
  return { accepted: accept }
}

function carryOut(state: MarketState, agent: Agent, wish: Wish, rating?: Rating): object {
  if (wish.action === 'return') return returnGuarantee(state, wish)
  const held = agent.account.guarantees.get(wish.id)
  const { id, kind, amount = held?.amount ?? 0, expires = held?.expires } = wish
  const account = wish.account ?? held?.account ?? 'unassigned'
  const row = { agent: agent.name, id, kind, amount, account, expires, rating }
  return setGuarantees(state, { rows: [row] })
}
