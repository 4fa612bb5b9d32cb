// Admission, an agent's standing, and withdrawal (Rules §2.2, §2.3).
import { given, type Optional } from '../optional.js'
import { changeEic } from './former-eics.js'
import { announce, notify } from '../operations/messages.js'
import { type Actor, Denial, deny } from '../operations/operation.js'
import { AREAS } from '../products/families.js'
import { hasCommitments } from '../risk/account.js'
import type { MarketState } from '../state.js'
import { addAgent, setGroup } from './admission.js'
import type { Agent } from './agent.js'
import { ALWAYS } from './day-ranges.js'
import { cancelBarredOrders } from './enforcement.js'
import { findMember } from './lookup.js'
import type { Particulars } from './particulars.js'
import { authorisedIn, MEMBER_SEGMENTS, type MemberSegment } from './standing.js'

type Terms = Pick<
  Agent,
  'eic' | 'portfolios' | 'group' | 'representative' | 'marketMaker' | 'liquidityProvider'
>

export interface Admission extends Optional<Terms>, Particulars {
  readonly agent: string
  readonly eic: string
  readonly segments: readonly MemberSegment[]
  readonly taxRate?: number | undefined
}

interface InSegment {
  readonly agent: string
  readonly segment: MemberSegment
}

function takenEic(eic: string): Denial {
  return deny('conflict', `Another agent has the EIC ${eic}.`, { field: 'eic' })
}

export function admitMembers(
  state: MarketState,
  { rows }: { readonly rows: readonly Admission[] },
): { admitted: number } | Denial {
  const names = new Set(state.agents.keys())
  const codes = new Set([...state.agents.values()].map(({ eic }) => eic))
  for (const [row, { agent, eic }] of rows.entries()) {
    if (names.has(agent)) {
      return deny('conflict', `There is already an agent ${agent}.`, { row, field: 'agent' })
    }
    if (codes.has(eic)) return takenEic(eic).at({ row })
    names.add(agent)
    codes.add(eic)
  }
  for (const row of rows) admit(state, row)
  return { admitted: rows.length }
}

function admit(state: MarketState, row: Admission): void {
  const agent = addAgent(state, row.agent)
  const { legalName, taxId, address, postCode, town, province, country, iban } = row
  agent.particulars = { legalName, taxId, address, postCode, town, province, country, iban }
  agent.taxRate = row.taxRate ?? agent.taxRate
  agent.segments = MEMBER_SEGMENTS.filter((segment) => row.segments.includes(segment))
  agent.portfolios = [agent.name]
  setTerms(state, agent, row)
  // A sandbox has no Technical Manager or CCP to wait for.
  if (!state.settings.sandbox) return
  agent.authorisations = authorisedIn(AREAS, ALWAYS)
  agent.ccpDays = [ALWAYS]
}

function setTerms(state: MarketState, agent: Agent, terms: Optional<Terms>): void {
  changeEic(state, agent, terms.eic ?? agent.eic)
  agent.portfolios = terms.portfolios ?? agent.portfolios
  agent.representative = terms.representative ?? agent.representative
  agent.marketMaker = terms.marketMaker ?? agent.marketMaker
  agent.liquidityProvider = terms.liquidityProvider ?? agent.liquidityProvider
  setGroup(agent, terms.group ?? agent.group)
}

/** A portfolio that is taken away loses its open orders. */
export function changeMember(
  state: MarketState,
  { agent: name, ...terms }: Optional<Terms> & { readonly agent: string },
  by: Actor,
): { cancelledOrders: number } | Denial {
  const agent = findMember(state, name, by)
  if (agent instanceof Denial) return agent
  const rival = [...state.agents.values()].find((each) => each !== agent && each.eic === terms.eic)
  if (rival !== undefined) return takenEic(rival.eic)
  const fields = Object.keys(given(terms))
  if (fields.length === 0) return deny('bad_request', 'Name something to change.')
  setTerms(state, agent, terms)
  notify(state, agent, `The operator has changed your membership: ${fields.join(', ')}.`)
  return { cancelledOrders: cancelBarredOrders(state, agent) }
}

/** It also calls off a withdrawal that is still waiting. */
export function joinSegment(
  state: MarketState,
  { agent: name, segment }: InSegment,
  by: Actor,
): { segments: readonly MemberSegment[] } | Denial {
  const agent = findMember(state, name, by)
  if (agent instanceof Denial) return agent
  const { segments } = agent
  agent.segments = MEMBER_SEGMENTS.filter((each) => each === segment || segments.includes(each))
  if (segment === 'spot') agent.leavingSpot = false
  agent.withdrawnOn = undefined
  notify(state, agent, `You are admitted to the ${segment} segment.`)
  return { segments: agent.segments }
}

/** Trading stops at once, but an agent leaves Spot only when asked with its commitments met. */
export function leaveSegment(
  state: MarketState,
  { agent: name, segment }: InSegment,
  by: Actor,
): { status: 'withdrawn' | 'suspended'; cancelledOrders: number } | Denial {
  const agent = findMember(state, name, by)
  if (agent instanceof Denial) return agent
  const { segments } = agent
  if (!segments.includes(segment)) {
    return deny('conflict', `${name} is not in the ${segment} segment.`, { field: 'segment' })
  }
  agent.segments = segments.filter((each) => each !== segment)
  const cancelledOrders = cancelBarredOrders(state, agent)
  if (segment === 'spot') agent.leavingSpot = hasCommitments(agent)
  if (segment === 'spot' && agent.leavingSpot) {
    agent.segments = segments
    notify(state, agent, 'You are suspended from Spot, and can withdraw once it is all settled.')
    return { status: 'suspended', cancelledOrders }
  }
  notify(state, agent, `You have withdrawn from the ${segment} segment.`)
  return { status: 'withdrawn', cancelledOrders }
}

/** Futures §7.5. While it lasts, the agent needs no authorisation from itself. */
export function setCcpTrading(
  state: MarketState,
  { agent: name, trading }: { readonly agent: string; readonly trading: boolean },
  by: Actor,
): { cancelledOrders: number } | Denial {
  const agent = findMember(state, name, by)
  if (agent instanceof Denial) return agent
  if (agent.isCcp === trading) {
    return deny('conflict', `The CCP is ${trading ? 'already' : 'not'} trading as ${name}.`)
  }
  agent.isCcp = trading
  announce(state, `The CCP ${trading ? 'now trades' : 'no longer trades'} as the agent ${name}.`)
  return { cancelledOrders: cancelBarredOrders(state, agent) }
}
