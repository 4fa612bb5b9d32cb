import { z } from 'zod'
import { WIDENING_STATUSES } from '../../../core/risk/state.js'
import { route } from '../route.js'
import { day, name, price, text } from '../values.js'

const range = {
  product: name.describe("the product's code"),
  min: price.describe('the lowest price allowed'),
  max: price.describe('the highest price allowed'),
}

const request = z.object({
  request: z.int(),
  login: z.string(),
  agent: z.string().optional(),
  ...range,
  reason: z.string(),
  status: z.enum(WIDENING_STATUSES),
})

const sessionDay = day.optional().describe("the session's day; today if left out")

export const PRICE_LIMIT_ROUTES = [
  route({
    command: 'price-limits list',
    method: 'GET',
    path: '/v1/price-limits',
    summary: "list the CCP's price limits for today, or for a day to come",
    roles: 'public',
    input: z.strictObject({ day: sessionDay }),
    output: z.object({ day, limits: z.array(z.object(range)) }),
    example: {},
    handle(input, { state }) {
      const { day = state.day } = input
      const ranges =
        day === state.day
          ? [...state.listings].map(([code, { priceLimit }]) => [code, priceLimit] as const)
          : [...(state.risk.laterPriceLimits.get(day) ?? [])]
      return {
        day,
        limits: ranges.flatMap(([product, limit]) => (limit ? [{ product, ...limit }] : [])),
      }
    },
  }),
  route({
    command: 'price-limits set',
    method: 'POST',
    path: '/v1/price-limits',
    summary: "set the CCP's price limits for a session",
    roles: ['operator', 'ccp'],
    imports: true,
    input: z.strictObject({
      rows: z
        .array(z.strictObject({ ...range, day: sessionDay }))
        .min(1)
        .max(5000),
    }),
    output: z.object({ recorded: z.int() }),
    example: { rows: [{ product: 'GMES 2703', min: '25.00', max: '35.00' }] },
    handle: (input, call) => call.perform('setPriceLimits', input),
  }),
  route({
    command: 'price-limits widen',
    method: 'POST',
    path: '/v1/price-limits/widenings',
    summary: "widen a product's price limits for today, and tell all agents",
    roles: ['operator'],
    input: z.strictObject(range),
    output: z.object(range),
    example: { product: 'GMES 2703', min: '20.00', max: '40.00' },
    handle: (input, call) => call.perform('widenPriceLimit', input),
  }),
  route({
    command: 'price-limits request',
    method: 'POST',
    path: '/v1/price-limits/requests',
    summary: 'ask the operator for wider price limits today',
    roles: ['agent', 'broker'],
    input: z.strictObject({ ...range, reason: text }),
    output: request,
    example: { product: 'GMES 2703', min: '25.00', max: '42.00', reason: 'TTF is up by a fifth.' },
    handle: (input, call) => call.perform('requestWidening', input),
  }),
  route({
    command: 'price-limits requests',
    method: 'GET',
    path: '/v1/price-limits/requests',
    summary: "list today's requests for wider price limits; an agent or broker sees its own",
    roles: ['operator', 'ccp', 'agent', 'broker'],
    input: z.strictObject({}),
    output: z.object({ requests: z.array(request) }),
    example: {},
    handle(_input, { state, caller }) {
      const seesAll = caller.role === 'operator' || caller.role === 'ccp'
      const requests = [...state.risk.wideningRequests.values()]
      return { requests: requests.filter(({ login }) => seesAll || login === caller.login) }
    },
  }),
  route({
    command: 'price-limits decide',
    method: 'POST',
    path: '/v1/price-limits/requests/:request/decide',
    summary: 'accept or refuse a request for wider price limits',
    roles: ['operator'],
    input: z.strictObject({
      request: z.int().min(1),
      accept: z.boolean().describe('whether to widen the limits as asked'),
    }),
    output: request,
    example: { request: 1, accept: true },
    handle: (input, call) => call.perform('decideWidening', input),
  }),
]
