// An agent's people are blocked once it has withdrawn, and erased five years later (Rules §11).
import { dateOf, monthStart } from '../calendar/days.js'
import { type Actor, Denial, THE_VENUE } from '../operations/operation.js'
import type { MarketState } from '../state.js'
import type { Day } from '../units.js'
import type { Agent } from './agent.js'
import { forgetPerson, peopleOf } from './change-requests.js'
import { findMember } from './lookup.js'

const MONTHS_KEPT = 5 * 12

/** The last day on which its people are kept, if they are blocked. */
export function blockedUntil(
  { day }: Readonly<MarketState>,
  agent: Readonly<Agent>,
): Day | undefined {
  if (agent.segments.length > 0) return undefined
  const withdrawn = agent.withdrawnOn ?? day
  return monthStart(withdrawn, MONTHS_KEPT) + dateOf(withdrawn).dayOfMonth - 1
}

/** At midnight. The core only forgets their ids: the engine erases the people. */
export function expirePeople(state: MarketState, agent: Agent): void {
  agent.withdrawnOn = agent.segments.length > 0 ? undefined : (agent.withdrawnOn ?? state.day - 1)
  if (state.day <= (blockedUntil(state, agent) ?? state.day)) return
  const people = peopleOf(state, agent)
  if (people.length > 0) agent.expiredPeople = people
  for (const person of people) forgetPerson(state, { agent: agent.name, person }, THE_VENUE)
}

/** The only way to read blocked people. It changes nothing, but the journal keeps who asked and why. */
export function disclosePeople(
  state: MarketState,
  input: { readonly agent: string; readonly reason: string },
  by: Actor,
): { people: string[] } | Denial {
  const agent = findMember(state, input.agent, by)
  return agent instanceof Denial ? agent : { people: peopleOf(state, agent) }
}
