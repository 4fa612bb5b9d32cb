import { z } from 'zod'
import { actsFor } from '../../../core/operations/operation.js'
import { statementOf, summaryOf } from '../../../core/risk/statement.js'
import { accountHolder } from '../account-holder.js'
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

function gasDays(
  meaning: string,
): z.ZodArray<z.ZodObject<{ agent: typeof name; through: typeof day }>> {
  return z
    .array(z.strictObject({ agent: name, through: day.describe(meaning) }))
    .min(1)
    .max(5000)
}

const BUYS_A_PAGE = 1000

export const OPERATING_LIMIT_ROUTES = [
  route({
    command: 'limits list',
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
    command: 'limits show',
    method: 'GET',
    path: '/v1/operating-limits/:agent',
    summary: "show an agent's Operating Limit, and the entries behind it",
    roles: ['operator', 'agent'],
    input: z.strictObject({ agent: name }),
    output: statement,
    example: { agent: 'ALFA' },
    handle: ({ agent }, call) => statementOf(accountHolder(call, agent)),
  }),
  route({
    command: 'limits buys',
    method: 'GET',
    path: '/v1/operating-limits/:agent/buys',
    summary: "list the open buys that hold part of an agent's Operating Limit",
    roles: ['operator', 'agent'],
    input: z.strictObject({
      agent: name,
      after: z.int().min(0).default(0).describe('the `next` of the page before'),
    }),
    output: z.object({ buys: z.array(openBuy), next: z.int().optional() }),
    example: { agent: 'ALFA' },
    handle({ agent, after }, call) {
      const orders = accountHolder(call, agent).orders.list()
      const later = orders.filter(({ reserved, number }) => reserved > 0 && number > after)
      later.sort((first, second) => first.number - second.number)
      const buys = later.slice(0, BUYS_A_PAGE).map((order) => {
        const { number, id, product, open, valuedAt, reserved } = order
        return { number, id, product, open, valuedAt, reserved }
      })
      return { buys, next: later.length > BUYS_A_PAGE ? buys.at(-1)?.number : undefined }
    },
  }),
  route({
    command: 'limits require',
    method: 'PUT',
    path: '/v1/operating-limits/:agent/complementary-requirement',
    summary: "set an agent's complementary requirement; 0 lifts it",
    roles: ['operator'],
    input: z.strictObject({ agent: name, amount, reason: text.describe('the agent is told this') }),
    output: z.object({ amount }),
    example: { agent: 'ALFA', amount: '50000.00', reason: 'Its credit rating was lowered.' },
    handle: (input, call) => call.perform('setComplementaryRequirement', input),
  }),
  route({
    command: 'rights release',
    method: 'POST',
    path: '/v1/collection-rights/releases',
    summary: "release agents' retained collection rights",
    roles: ['operator', 'technicalManager'],
    imports: true,
    input: z.strictObject({ rows: gasDays('the last gas day on which it was up to date') }),
    output: z.object({ recorded: z.int() }),
    example: { rows: [{ agent: 'ALFA', through: '2027-01-10' }] },
    handle: (input, call) => call.perform('releaseCollectionRights', input),
  }),
]
