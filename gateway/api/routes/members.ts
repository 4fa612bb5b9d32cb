import { z } from 'zod'
import type { Agent } from '../../../core/members/agent.js'
import {
  cancelled,
  checkPostCode,
  eic,
  names,
  particulars,
  segment,
  shownParticulars,
  taxRate,
} from '../member-values.js'
import { ownAgent } from '../own-agent.js'
import { limit, MOST_A_PAGE, nameCursor, namePageEnd, pageBy } from '../paging.js'
import { route } from '../route.js'
import { name, percent } from '../values.js'

const nameOrNone = z
  .string()
  .regex(/^((?!\s)\P{Cc}{1,64}(?<!\s))?$/u, 'Write a name of up to 64 printable characters.')

const terms = {
  portfolios: names(100).min(1).optional().describe('the first is the default'),
  group: nameOrNone.optional().describe('its declared business group; empty for none'),
  representative: nameOrNone.optional().describe('the entity that acts for it; empty for none'),
  marketMaker: z.boolean().optional(),
  liquidityProvider: z.boolean().optional(),
}

const admission = z.strictObject({
  agent: name,
  eic,
  segments: z.array(segment).min(1).max(3),
  ...particulars.shape,
  taxRate: taxRate.optional().describe('per cent; 21 if left out'),
  ...terms,
})

const listed = z.object({
  agent: z.string(),
  legalName: z.string(),
  eic: z.string(),
  segments: z.array(segment),
  marketMaker: z.boolean(),
  liquidityProvider: z.boolean(),
  ccp: z.boolean(),
})

const member = z.object({
  ...listed.shape,
  ...shownParticulars.shape,
  taxRate: percent,
  portfolios: z.array(z.string()),
  group: z.string(),
  representative: z.string(),
  leavingSpot: z.boolean(),
})

function describe(agent: Readonly<Agent>): z.output<typeof member> {
  const { eic, marketMaker, liquidityProvider, taxRate, group, representative, leavingSpot } = agent
  return {
    ...agent.particulars,
    ...{ eic, marketMaker, liquidityProvider, taxRate, group, representative, leavingSpot },
    agent: agent.name,
    segments: [...agent.segments],
    portfolios: [agent.defaultPortfolio, ...agent.portfolios.slice(1)],
    ccp: agent.isCcp,
  }
}

const paging = z.strictObject({ cursor: nameCursor, limit: limit(MOST_A_PAGE) })

export const MEMBER_ROUTES = [
  route({
    command: 'agents list',
    method: 'GET',
    path: '/v1/agents',
    summary: 'list the agents and market makers, as the public sees them',
    roles: 'public',
    input: paging,
    output: z.object({ agents: z.array(listed), ...namePageEnd }),
    example: {},
    handle(input, { state }) {
      const current = [...state.agents.values()].filter(({ segments }) => segments.length > 0)
      const { items, ...end } = pageBy(current, ({ name }) => name, input)
      return { agents: items.map(describe), ...end }
    },
  }),
  route({
    command: 'members list',
    method: 'GET',
    path: '/v1/members',
    summary: 'list every member with its data, withdrawn ones included',
    roles: ['operator'],
    input: paging,
    output: z.object({ members: z.array(member), ...namePageEnd }),
    example: {},
    handle(input, { state }) {
      const { items, ...end } = pageBy(state.agents.values(), ({ name }) => name, input)
      return { members: items.map(describe), ...end }
    },
  }),
  route({
    command: 'members show',
    method: 'GET',
    path: '/v1/members/:agent',
    summary: "show a member's data",
    roles: ['operator', 'agent'],
    input: z.strictObject({ agent: name }),
    output: member,
    example: { agent: 'ALFA' },
    handle: ({ agent }, call) => describe(ownAgent(call, agent)),
  }),
  route({
    command: 'members admit',
    method: 'POST',
    path: '/v1/members',
    summary: 'admit agents',
    roles: ['operator'],
    input: z.strictObject({ rows: z.array(admission.superRefine(checkPostCode)).min(1).max(5000) }),
    output: z.object({ admitted: z.int() }),
    imports: true,
    example: {
      rows: [
        {
          agent: 'DELTA',
          eic: '21Y000000000025G',
          segments: ['spot', 'futures'],
          legalName: 'Delta Gas, S.L.',
          taxId: 'B00000000',
          address: 'Calle de Prueba 1',
          postCode: '28001',
          town: 'Madrid',
          province: 'Madrid',
          country: 'ESP',
          iban: 'ES8200000000000000000000',
        },
      ],
    },
    handle: (input, call) => call.perform('admitMembers', input),
  }),
  route({
    command: 'members change',
    method: 'PUT',
    path: '/v1/members/:agent',
    summary: "change the given terms of a member's admission",
    roles: ['operator'],
    input: z.strictObject({ agent: name, eic: eic.optional(), ...terms }),
    output: cancelled,
    example: { agent: 'ALFA', marketMaker: true },
    handle: (input, call) => call.perform('changeMember', input),
  }),
  route({
    command: 'members join',
    method: 'PUT',
    path: '/v1/members/:agent/segments/:segment',
    summary: 'admit a member to another segment',
    roles: ['operator'],
    input: z.strictObject({ agent: name, segment }),
    output: z.object({ segments: z.array(segment) }),
    example: { agent: 'ALFA', segment: 'auctions' },
    handle: (input, call) => call.perform('joinSegment', input),
  }),
  route({
    command: 'members withdraw',
    method: 'DELETE',
    path: '/v1/members/:agent/segments/:segment',
    summary: 'withdraw a member from a segment',
    roles: ['operator'],
    input: z.strictObject({ agent: name, segment }),
    output: cancelled.extend({ status: z.enum(['withdrawn', 'suspended']) }),
    example: { agent: 'ALFA', segment: 'auctions' },
    handle: (input, call) => call.perform('leaveSegment', input),
  }),
  route({
    command: 'members ccp',
    method: 'PUT',
    path: '/v1/members/:agent/ccp',
    summary: 'announce that the CCP starts or stops trading as this agent',
    roles: ['operator'],
    input: z.strictObject({ agent: name, trading: z.boolean() }),
    output: cancelled,
    example: { agent: 'ALFA', trading: true },
    handle: (input, call) => call.perform('setCcpTrading', input),
  }),
]
