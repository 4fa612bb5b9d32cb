// An agent's data change only when the operator accepts its request (Rules §2.1.3).
import { notify } from '../operations/messages.js'
import { type Actor, Denial, deny } from '../operations/operation.js'
import { given } from '../optional.js'
import { setTaxRate } from '../risk/operating-limit.js'
import type { MarketState } from '../state.js'
import type { Agent } from './agent.js'
import { findMember } from './lookup.js'
import { type Particulars, postCodeFault } from './particulars.js'
import type { ChangeRequest, DataChange } from './register.js'

const MAX_WAITING_REQUESTS = 20
const MAX_CONTACTS = 50

function unknownContact(agent: Agent, id: string, field: string): Denial {
  return deny('not_found', `${agent.name} has no contact ${id}.`, { field })
}

function requestsOf({ register }: Readonly<MarketState>, agent: Agent): ChangeRequest[] {
  return [...register.changeRequests.values()].filter((request) => request.agent === agent.name)
}

/** The people whom the market has a reason to know: contacts, and those proposed as such. */
export function peopleOf(state: Readonly<MarketState>, agent: Agent): string[] {
  const proposed = requestsOf(state, agent).flatMap(({ change }) => change.addContact ?? [])
  return [...agent.contacts, ...proposed]
}

/** Runs again at the decision, since another request may have changed the country meanwhile. */
function checkPostCode(
  { particulars }: Agent,
  { country, postCode }: DataChange,
): Denial | undefined {
  if ((country ?? postCode) === undefined) return undefined
  const fault = postCodeFault({ ...particulars, ...given<Particulars>({ country, postCode }) })
  return fault === undefined ? undefined : deny('bad_request', fault, { field: 'postCode' })
}

export function requestChange(
  state: MarketState,
  { agent: name, ...change }: DataChange & { readonly agent: string },
  by: Actor,
): ChangeRequest | Denial {
  const agent = findMember(state, name, by)
  if (agent instanceof Denial) return agent
  if (Object.keys(change).length === 0) return deny('bad_request', 'Name something to change.')
  const denial = checkPostCode(agent, change)
  if (denial !== undefined) return denial
  if (change.removeContact !== undefined && !agent.contacts.includes(change.removeContact)) {
    return unknownContact(agent, change.removeContact, 'removeContact')
  }
  if (change.addContact !== undefined && agent.segments.length === 0) {
    return deny('conflict', `${name} has withdrawn, so its personal data is blocked.`)
  }
  if (change.addContact !== undefined && peopleOf(state, agent).length >= MAX_CONTACTS) {
    return deny('conflict', `An agent has at most ${MAX_CONTACTS} contacts.`)
  }
  if (requestsOf(state, agent).length >= MAX_WAITING_REQUESTS) {
    return deny('throttled', `${name} has ${MAX_WAITING_REQUESTS} requests waiting already.`)
  }
  const id = ++state.register.lastChangeRequest
  const request = { id, agent: name, login: by.login, at: state.report.time, change }
  state.register.changeRequests.set(id, request)
  return request
}

export function decideChange(
  state: MarketState,
  input: { readonly id: number; readonly accept: boolean; readonly reason?: string | undefined },
  by: Actor,
): { accepted: boolean; forgotten: string[] } | Denial {
  const { id, accept, reason } = input
  const request = state.register.changeRequests.get(id)
  if (request === undefined) {
    return deny('not_found', `No request ${id} is waiting.`, { field: 'id' })
  }
  const agent = findMember(state, request.agent, by)
  if (agent instanceof Denial) return agent
  const denial = accept ? checkPostCode(agent, request.change) : undefined
  if (denial !== undefined) return deny('conflict', denial.details.message)
  state.register.changeRequests.delete(id)
  if (accept) applyChange(agent, request.change)
  const why = reason === undefined ? '.' : `: ${reason}`
  notify(state, agent, `Your change request ${id} is ${accept ? 'accepted' : 'rejected'}${why}`)
  const person = accept ? request.change.removeContact : request.change.addContact
  return { accepted: accept, forgotten: person === undefined ? [] : [person] }
}

function applyChange(agent: Agent, change: DataChange): void {
  const { taxRate, addContact, removeContact, ...particulars } = change
  agent.particulars = { ...agent.particulars, ...given<Particulars>(particulars) }
  setTaxRate(agent, taxRate ?? agent.taxRate)
  const kept = agent.contacts.filter((id) => id !== removeContact)
  agent.contacts = addContact === undefined ? kept : [...kept, addContact]
}

/** A person's right to erasure waits for no request (Rules §11). */
export function forgetPerson(
  state: MarketState,
  { agent: name, person }: { readonly agent: string; readonly person: string },
  by: Actor,
): { forgotten: string[] } | Denial {
  const agent = findMember(state, name, by)
  if (agent instanceof Denial) return agent
  if (!peopleOf(state, agent).includes(person)) return unknownContact(agent, person, 'person')
  agent.contacts = agent.contacts.filter((id) => id !== person)
  for (const { id, change } of requestsOf(state, agent)) {
    if (change.addContact === person) state.register.changeRequests.delete(id)
  }
  return { forgotten: [person] }
}
