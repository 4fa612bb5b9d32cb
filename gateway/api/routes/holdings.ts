import { z } from 'zod'
import { VALIDITIES } from '../../../core/commands.js'
import { ORDER_TYPES } from '../../../core/order-types.js'
import { agentField, ownAgent } from '../own-agent.js'
import { cursor, limit, pageBy, pageEnd } from '../paging.js'
import { route } from '../route.js'
import { day, name, price, side } from '../values.js'

const order = z.object({
  number: z.int(),
  id: z.string(),
  product: z.string(),
  portfolio: z.string(),
  side,
  type: z.enum(ORDER_TYPES),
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
      cursor,
      limit: limit(),
    }),
    output: z.object({ orders: z.array(order), ...pageEnd }),
    example: { agent: 'ALFA' },
    handle({ agent, product, ...paging }, call) {
      const wanted = ownAgent(call, agent)
        .orders.list()
        .filter((each) => (product ?? each.product) === each.product)
      const { items, ...end } = pageBy(wanted, ({ number }) => number, paging)
      const orders = items.map((each) => ({ ...each, product: each.product, type: each.orderType }))
      return { orders, ...end }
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
