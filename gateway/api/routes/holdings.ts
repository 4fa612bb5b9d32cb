import { z } from 'zod'
import { ORDER_TYPES, VALIDITIES } from '../../../core/commands.js'
import { agentField, ownAgent } from '../own-agent.js'
import { route } from '../route.js'
import { day, name, price } from '../values.js'

const order = z.object({
  number: z.int(),
  id: z.string(),
  product: z.string(),
  portfolio: z.string(),
  side: z.enum(['buy', 'sell']),
  orderType: z.enum(ORDER_TYPES),
  validity: z.enum(VALIDITIES),
  price,
  open: z.int(),
  filled: z.int(),
  peak: z.int(),
  step: price,
  login: z.string(),
})

const position = z.object({
  product: z.string(),
  portfolio: z.string(),
  lastDelivery: day,
  bought: z.int(),
  sold: z.int(),
  net: z.int(),
})

export const HOLDING_ROUTES = [
  route({
    command: 'orders list',
    method: 'GET',
    path: '/v1/orders',
    summary: "list an agent's open orders, oldest first",
    roles: ['operator', 'agent'],
    input: z.strictObject({
      agent: agentField,
      product: name.optional(),
      cursor: z.int().min(0).default(0).describe('the value of next in the previous page'),
      limit: z.int().min(1).max(1000).default(100),
    }),
    output: z.object({ orders: z.array(order), next: z.int(), more: z.boolean() }),
    example: { agent: 'ALFA' },
    handle({ agent, product, cursor, limit }, call) {
      const wanted = ownAgent(call, agent)
        .orders.list()
        .filter((each) => each.number >= cursor && (product ?? each.product) === each.product)
      const orders = wanted.slice(0, limit)
      const last = orders.at(-1)
      return { orders, next: last ? last.number + 1 : cursor, more: wanted.length > limit }
    },
  }),
  route({
    command: 'positions list',
    method: 'GET',
    path: '/v1/positions',
    summary: "list an agent's positions in products whose delivery has not ended",
    roles: ['operator', 'agent'],
    input: z.strictObject({ agent: agentField }),
    output: z.object({ positions: z.array(position) }),
    example: { agent: 'ALFA' },
    handle: ({ agent }, call) => ({
      positions: ownAgent(call, agent)
        .positions.list()
        .map((held) => ({ ...held, net: held.bought - held.sold })),
    }),
  }),
]
