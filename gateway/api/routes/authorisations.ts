import { z } from 'zod'
import type { Agent } from '../../../core/members/agent.js'
import { AUTHORISATION_LEVELS } from '../../../core/members/authorisations.js'
import { without } from '../../../core/members/day-ranges.js'
import { AREAS } from '../../../core/products/families.js'
import { errorOf } from '../refusal.js'
import { cancelled, eic, givenDays, showDays, shownDays } from '../member-values.js'
import { type Call, route } from '../route.js'

const MAX_ROWS = 20_000
const area = z.enum(AREAS)
const level = z.enum(AUTHORISATION_LEVELS).describe('partial allows no sales')
const outcome = cancelled.extend({ agents: z.int() })

const authorisation = z.object({ area, level, ...shownDays.shape })

function authorisationsOf({ authorisations }: Agent): z.output<typeof authorisation>[] {
  return AREAS.flatMap((area) => {
    const { buy, sell } = authorisations[area]
    const partial = sell.reduce(without, buy)
    return [
      ...sell.map((range) => ({ area, level: 'full' as const, ...showDays(range) })),
      ...partial.map((range) => ({ area, level: 'partial' as const, ...showDays(range) })),
    ]
  })
}

function withEic({ state, caller }: Call, code: string): Agent {
  const agent = [...state.agents.values()].find((each) => each.eic === code)
  if (agent && (caller.role !== 'agent' || caller.agents.includes(agent.name))) return agent
  throw errorOf({ reason: 'not_found', message: `No agent has the EIC ${code}.`, field: 'eic' })
}

const EXAMPLE_EIC = '21Y000000000025G'

export const AUTHORISATION_ROUTES = [
  route({
    command: 'authorisations set',
    method: 'POST',
    path: '/v1/authorisations',
    summary: 'authorise agents by balancing area and delivery day',
    roles: ['operator', 'technical_manager'],
    input: z.strictObject({
      rows: z
        .array(z.strictObject({ eic, area, level, ...givenDays('delivery') }))
        .min(1)
        .max(MAX_ROWS),
    }),
    output: outcome,
    imports: true,
    example: { rows: [{ eic: EXAMPLE_EIC, area: 'PVB', level: 'full' }] },
    handle({ rows }, call) {
      const areas = call.services.logins.find(call.caller.login)?.areas
      return call.perform('authoriseAreas', { rows, areas })
    },
  }),
  route({
    command: 'authorisations show',
    method: 'GET',
    path: '/v1/authorisations/:eic',
    summary: "show an agent's authorisations by balancing area",
    roles: ['operator', 'technical_manager', 'agent'],
    input: z.strictObject({ eic }),
    output: z.object({ authorisations: z.array(authorisation) }),
    example: { eic: EXAMPLE_EIC },
    handle: (input, call) => ({ authorisations: authorisationsOf(withEic(call, input.eic)) }),
  }),
  route({
    command: 'ccp-authorisations set',
    method: 'POST',
    path: '/v1/ccp-authorisations',
    summary: 'say which agents the CCP lets trade Futures',
    roles: ['operator', 'ccp'],
    input: z.strictObject({
      rows: z
        .array(z.strictObject({ eic, authorised: z.boolean(), ...givenDays('trading') }))
        .min(1)
        .max(MAX_ROWS),
    }),
    output: outcome,
    imports: true,
    example: { rows: [{ eic: EXAMPLE_EIC, authorised: true }] },
    handle: (input, call) => call.perform('authoriseClearing', input),
  }),
  route({
    command: 'ccp-authorisations show',
    method: 'GET',
    path: '/v1/ccp-authorisations/:eic',
    summary: 'show the days on which the CCP lets an agent trade Futures',
    roles: ['operator', 'ccp', 'agent'],
    input: z.strictObject({ eic }),
    output: z.object({ days: z.array(shownDays) }),
    example: { eic: EXAMPLE_EIC },
    handle: (input, call) => ({ days: withEic(call, input.eic).ccpDays.map(showDays) }),
  }),
]
