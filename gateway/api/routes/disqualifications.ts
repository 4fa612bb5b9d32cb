import { z } from 'zod'
import { AREAS } from '../../../core/products/families.js'
import { cancelled, givenDays, segment, showDays, shownDays } from '../member-values.js'
import { ownAgent } from '../own-agent.js'
import { route } from '../route.js'
import { name, text } from '../values.js'

const area = z.enum(AREAS)

export const DISQUALIFICATION_ROUTES = [
  route({
    command: 'disqualifications add',
    method: 'POST',
    path: '/v1/members/:agent/disqualifications',
    summary: 'disqualify an agent, and cancel the orders affected',
    roles: ['operator'],
    input: z.strictObject({
      agent: name,
      segment: segment.optional().describe('all if left out'),
      area: area.optional().describe('all if left out'),
      ...givenDays('delivery'),
      reason: text.describe('for the agent alone'),
      announce: z.boolean().default(false).describe('whether all agents are told'),
    }),
    output: cancelled.extend({ id: z.int() }),
    example: { agent: 'ALFA', segment: 'spot', reason: 'Guarantees not maintained.' },
    handle: (input, call) => call.perform('disqualify', input),
  }),
  route({
    command: 'disqualifications list',
    method: 'GET',
    path: '/v1/members/:agent/disqualifications',
    summary: "list an agent's disqualifications",
    roles: ['operator', 'agent'],
    input: z.strictObject({ agent: name }),
    output: z.object({
      disqualifications: z.array(
        z.object({
          id: z.int(),
          segment: segment.optional(),
          area: area.optional(),
          ...shownDays.shape,
          reason: z.string(),
          announced: z.boolean(),
        }),
      ),
    }),
    example: { agent: 'ALFA' },
    handle({ agent }, call) {
      const { disqualifications } = ownAgent(call, agent)
      return { disqualifications: disqualifications.map((bar) => ({ ...bar, ...showDays(bar) })) }
    },
  }),
  route({
    command: 'disqualifications lift',
    method: 'DELETE',
    path: '/v1/members/:agent/disqualifications/:id',
    summary: 'lift a disqualification',
    roles: ['operator'],
    input: z.strictObject({ agent: name, id: z.int() }),
    output: z.object({ remaining: z.int() }),
    example: { agent: 'ALFA', id: 1 },
    handle: (input, call) => call.perform('liftDisqualification', input),
  }),
]
