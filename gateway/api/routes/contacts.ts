import { z } from 'zod'
import { peopleOf } from '../../../core/members/change-requests.js'
import { blockedUntil } from '../../../core/members/personal-data.js'
import { line } from '../member-values.js'
import { ownAgent } from '../own-agent.js'
import { route } from '../route.js'
import { day, name, text, withRequestedAt } from '../values.js'
import { changeRequest, personId } from './member-changes.js'

const EXAMPLE_PERSON = '00000000-0000-4000-8000-000000000000'

const person = {
  name: line(120),
  position: line(80).optional(),
  email: z.email().max(254).optional(),
  phone: line(30).optional(),
}

export const CONTACT_ROUTES = [
  route({
    command: 'contacts add',
    method: 'POST',
    path: '/v1/members/:agent/contacts',
    summary: "ask to add a person to an agent's contacts",
    roles: ['operator', 'agent'],
    input: z.strictObject({ agent: name, ...person }),
    output: changeRequest,
    example: { agent: 'ALFA', name: 'Back office', email: 'office@example.com' },
    async handle({ agent, ...details }, call) {
      const { people } = call.services
      const member = ownAgent(call, agent)
      const addContact = await people.add(details)
      try {
        return withRequestedAt(call.perform('requestChange', { agent, addContact }))
      } finally {
        // Neither a denial nor a retry has any use for this copy.
        if (!peopleOf(call.state, member).includes(addContact)) await people.erase([addContact])
      }
    },
  }),
  route({
    command: 'contacts list',
    method: 'GET',
    path: '/v1/members/:agent/contacts',
    summary: "list an agent's contacts, accepted or proposed",
    roles: ['operator', 'agent'],
    input: z.strictObject({ agent: name }),
    output: z.object({
      contacts: z.array(z.object({ id: z.string(), ...person, accepted: z.boolean() })),
      blockedUntil: day.optional().describe('after a withdrawal, the last day before erasure'),
    }),
    example: { agent: 'ALFA' },
    async handle({ agent }, call) {
      const member = ownAgent(call, agent)
      const until = blockedUntil(call.state, member)
      if (until !== undefined) return { contacts: [], blockedUntil: until }
      const contacts = []
      for (const id of peopleOf(call.state, member)) {
        const details = await call.services.people.find(id)
        if (details) contacts.push({ id, ...details, accepted: member.contacts.includes(id) })
      }
      return { contacts }
    },
  }),
  route({
    command: 'contacts disclose',
    method: 'POST',
    path: '/v1/members/:agent/disclosures',
    summary: "read a withdrawn agent's blocked contacts, for a reason that is journaled",
    roles: ['operator'],
    input: z.strictObject({ agent: name, reason: text }),
    output: z.object({ contacts: z.array(z.object({ id: z.string(), ...person })) }),
    example: { agent: 'ALFA', reason: 'Court order' },
    async handle(input, call) {
      const contacts = []
      for (const id of call.perform('disclosePeople', input).people) {
        const details = await call.services.people.find(id)
        if (details) contacts.push({ id, ...details })
      }
      return { contacts }
    },
  }),
  route({
    command: 'contacts erase',
    method: 'DELETE',
    path: '/v1/members/:agent/contacts/:person',
    summary: "erase a person's data for good",
    roles: ['operator'],
    input: z.strictObject({ agent: name, person: personId }),
    output: z.object({ erased: z.string() }),
    example: { agent: 'ALFA', person: EXAMPLE_PERSON },
    async handle(input, call) {
      await call.services.people.erase(call.perform('forgetPerson', input).forgotten)
      return { erased: input.person }
    },
  }),
]
