import { z } from 'zod'
import { actsFor } from '../../../core/operations/operation.js'
import { line, names } from '../member-values.js'
import { route } from '../route.js'
import { name } from '../values.js'

const broker = z.object({
  broker: z.string(),
  legalName: z.string(),
  logins: z.array(z.string()).optional(),
  mandates: z.array(z.string()),
})

const mandate = {
  path: '/v1/members/:agent/mandates/:broker',
  roles: ['operator', 'agent'],
  input: z.strictObject({ agent: name, broker: name }),
  output: z.object({ mandated: z.boolean() }),
  example: { agent: 'ALFA', broker: 'CORRO' },
} as const

export const BROKER_ROUTES = [
  route({
    command: 'brokers set',
    method: 'PUT',
    path: '/v1/brokers/:broker',
    summary: 'admit a broker, or change its name and logins',
    roles: ['operator'],
    input: z.strictObject({
      broker: name,
      legalName: line(80),
      logins: names(100).describe('the logins of role broker that act for it'),
    }),
    output: broker,
    example: { broker: 'CORRO', legalName: 'Corro Brokers, S.L.', logins: ['corro-1'] },
    handle: (input, call) => call.perform('setBroker', input),
  }),
  route({
    command: 'brokers list',
    method: 'GET',
    path: '/v1/brokers',
    summary: 'list the brokers, with the mandates that concern you',
    roles: ['operator', 'agent', 'broker'],
    input: z.strictObject({}),
    output: z.object({ brokers: z.array(broker) }),
    example: {},
    handle: (_, { state, caller }) => ({
      brokers: [...state.register.brokers.values()].map((each) => {
        const isOwn = caller.role === 'broker' && each.logins.includes(caller.login)
        if (isOwn || caller.role === 'operator') return each
        const mandates = each.mandates.filter((agent) => actsFor(caller, agent))
        return { broker: each.broker, legalName: each.legalName, mandates }
      }),
    }),
  }),
  route({
    ...mandate,
    command: 'mandates grant',
    method: 'PUT',
    summary: "let a broker register an agent's OTC trades",
    handle: (input, call) => call.perform('setMandate', { ...input, mandated: true }),
  }),
  route({
    ...mandate,
    command: 'mandates revoke',
    method: 'DELETE',
    summary: "end a broker's mandate",
    handle: (input, call) => call.perform('setMandate', { ...input, mandated: false }),
  }),
]
