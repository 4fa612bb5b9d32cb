import { z } from 'zod'
import { particulars, shownParticulars, taxRate } from '../member-values.js'
import { ownItems } from '../own-agent.js'
import { cursor, limit, MOST_A_PAGE, pageBy, pageEnd } from '../paging.js'
import { route } from '../route.js'
import { name, percent, text, time, withRequestedAt } from '../values.js'

export const personId = z.uuid().describe("the contact's id")

export const changeRequest = z.object({
  id: z.int(),
  agent: z.string(),
  login: z.string(),
  requestedAt: time,
  change: shownParticulars
    .extend({ taxRate: percent, addContact: z.string(), removeContact: z.string() })
    .partial(),
})

export const MEMBER_CHANGE_ROUTES = [
  route({
    command: 'changes request',
    method: 'POST',
    path: '/v1/members/:agent/changes',
    summary: "ask to change an agent's company, tax or bank data, or to remove a contact",
    roles: ['operator', 'agent'],
    input: z.strictObject({
      agent: name,
      ...particulars.partial().shape,
      taxRate: taxRate.optional(),
      removeContact: personId.optional(),
    }),
    output: changeRequest,
    example: { agent: 'ALFA', address: 'Calle de Prueba 2' },
    handle: (input, call) => withRequestedAt(call.perform('requestChange', input)),
  }),
  route({
    command: 'changes list',
    method: 'GET',
    path: '/v1/changes',
    summary: 'list the change requests that await the operator, oldest first',
    roles: ['operator', 'agent'],
    input: z.strictObject({ cursor, limit: limit(MOST_A_PAGE) }),
    output: z.object({ requests: z.array(changeRequest), ...pageEnd }),
    example: {},
    handle(paging, call) {
      const waiting = ownItems(call, call.state.register.changeRequests.values())
      const { items, ...end } = pageBy(waiting, ({ id }) => id, paging)
      return { requests: items.map(withRequestedAt), ...end }
    },
  }),
  route({
    command: 'changes decide',
    method: 'POST',
    path: '/v1/changes/:id/decide',
    summary: 'accept or refuse a change request',
    roles: ['operator'],
    input: z.strictObject({ id: z.int(), accept: z.boolean(), reason: text.optional() }),
    output: z.object({ accepted: z.boolean() }),
    example: { id: 1, accept: true },
    async handle(input, call) {
      const decision = call.perform('decideChange', input)
      await call.services.people.erase(decision.forgotten)
      return decision
    },
  }),
]
