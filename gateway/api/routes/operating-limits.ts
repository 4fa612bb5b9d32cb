import { z } from 'zod'
import { actsFor } from '../../../core/operations/operation.js'
import { statementOf, summaryOf } from '../../../core/risk/statement.js'
import { ownAgent } from '../own-agent.js'
import { cursor, limit, MOST_A_PAGE, pageBy, pageEnd } from '../paging.js'
import { route } from '../route.js'
import { amount, day, name, percent, price, quantity, text } from '../values.js'

const summary = z.object({
  agent: name,
  limit: amount.describe('guarantees and released rights, less the fixed requirements'),
  used: amount.describe('open buys and payment obligations'),
  free: amount.describe('what a new buy may be worth; negative when guarantees fall short'),
  initialLimit: z.object({ day, amount }).optional().describe('what was free at the last close'),
})

const statement = summary.extend({
  taxRate: percent,
  spotGuarantees: amount,
  initialRequirement: amount,
  complementaryRequirement: amount,
  complementaryReason: z.string(),
  openBuys: amount,
  obligations: amount,
  retainedRights: amount,
  releasedRights: amount,
  deliveries: z.array(z.object({ day, obligation: amount, right: amount, released: z.boolean() })),
})

const openBuy = z.object({
  number: z.int(),
  id: z.string(),
  product: z.string(),
  open: quantity,
  valuedAt: price,
  reserved: amount,
})

export const OPERATING_LIMIT_ROUTES = [
  route({
    command: 'operating-limits list',
    method: 'GET',
    path: '/v1/operating-limits',
    summary: 'list the Operating Limit of each Spot agent that you act for',
    roles: ['operator', 'agent'],
    input: z.strictObject({}),
    output: z.object({ limits: z.array(summary) }),
    example: {},
    handle: (_input, { state, caller }) => ({
      limits: [...state.agents.values()]
        .filter(({ name, segments }) => segments.includes('spot') && actsFor(caller, name))
        .map(summaryOf),
    }),
  }),
  route({
    command: 'operating-limits show',
    method: 'GET',
    path: '/v1/operating-limits/:agent',
    summary: "show an agent's Operating Limit, and the entries behind it",
    roles: ['operator', 'agent'],
    input: z.strictObject({ agent: name }),
    output: statement,
    example: { agent: 'ALFA' },
    handle: ({ agent }, call) => statementOf(ownAgent(call, agent)),
  }),
  route({
    command: 'operating-limits buys',
    method: 'GET',
    path: '/v1/operating-limits/:agent/buys',
    summary: "list the open buys that hold part of an agent's Operating Limit",
    roles: ['operator', 'agent'],
    input: z.strictObject({ agent: name, cursor, limit: limit(MOST_A_PAGE) }),
    output: z.object({ buys: z.array(openBuy), ...pageEnd }),
    example: { agent: 'ALFA' },
    handle({ agent, ...paging }, call) {
      const orders = ownAgent(call, agent).orders.list()
      const buys = orders.filter(({ reserved }) => reserved > 0)
      const { items, ...end } = pageBy(buys, ({ number }) => number, paging)
      return { buys: items, ...end }
    },
  }),
  route({
    command: 'operating-limits require',
    method: 'PUT',
    path: '/v1/operating-limits/:agent/complementary-requirement',
    summary: "set an agent's complementary requirement; 0 lifts it",
    roles: ['operator'],
    input: z.strictObject({ agent: name, amount, reason: text.describe('the agent is told this') }),
    output: z.object({ amount }),
    example: { agent: 'ALFA', amount: '50000.00', reason: 'Its credit rating was lowered.' },
    handle: (input, call) => call.perform('setComplementaryRequirement', input),
  }),
]
