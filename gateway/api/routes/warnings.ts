import { z } from 'zod'
import { ownAgent } from '../own-agent.js'
import { route } from '../route.js'
import { day, name, price, quantity } from '../values.js'

const warning = {
  family: name.describe('the product family, such as GMES'),
  lowPrice: price.optional().describe('a price this low, or lower, needs confirming'),
  highPrice: price.optional().describe('a price this high, or higher, needs confirming'),
  maxQuantity: quantity.optional().describe('a greater quantity needs confirming'),
}

export const WARNING_ROUTES = [
  route({
    command: 'warnings list',
    method: 'GET',
    path: '/v1/warnings/:agent',
    summary: "list an agent's own price and quantity warnings, today's and tomorrow's",
    roles: ['operator', 'agent'],
    input: z.strictObject({ agent: name }),
    output: z.object({ today: z.array(z.object(warning)), tomorrow: z.array(z.object(warning)) }),
    example: { agent: 'ALFA' },
    handle({ agent }, call) {
      const { today, tomorrow } = ownAgent(call, agent).warnings
      return { today: [...today.values()], tomorrow: [...tomorrow.values()] }
    },
  }),
  route({
    command: 'warnings set',
    method: 'PUT',
    path: '/v1/warnings/:agent/:family',
    summary: "replace an agent's own warnings for a product family, from tomorrow",
    roles: ['operator', 'agent'],
    input: z.strictObject({ agent: name, ...warning }),
    output: z.object({ effective: day }),
    example: {
      agent: 'ALFA',
      family: 'GMES',
      lowPrice: '20.00',
      highPrice: '45.00',
      maxQuantity: 500,
    },
    handle: (input, call) => call.perform('setWarning', input),
  }),
]
