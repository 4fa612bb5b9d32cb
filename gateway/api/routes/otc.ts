import { z } from 'zod'
import { OTC_STATUSES, OTC_STEPS } from '../../../core/otc/model.js'
import { findRegistration, seesRegistration } from '../../../core/otc/registration.js'
import { orRefuse } from '../refusal.js'
import { cursor, limit, pageBy, pageEnd } from '../paging.js'
import { route } from '../route.js'
import { name, price, quantity, time } from '../values.js'

const MAX_ROWS = 1000
const PARTIES = ['agent', 'broker', 'operator'] as const
const TRADE = { product: 'GMES 2703', buyer: 'ALFA', seller: 'BETA', price: '30.125', quantity: 25 }

const id = name.describe('the registration, like OTC-12')
const terms = {
  product: name,
  buyer: name,
  seller: name,
  price,
  quantity,
  reference: name.optional().describe('your own name for the trade; once a day'),
}
const registration = z.object({
  id: z.string(),
  status: z.enum(OTC_STATUSES),
  step: z.enum(OTC_STEPS).describe('what last happened'),
  awaiting: z.string().describe('the agent whose answer is wanted, or empty'),
  ...{ product: z.string(), buyer: z.string(), seller: z.string(), price, quantity },
  reference: z.string().optional(),
  broker: z.string().describe("the broker's login, or empty"),
  trade: z.int().describe("the market's number for the trade; 0 until it is confirmed"),
  submittedAt: time,
})

export const OTC_ROUTES = [
  route({
    command: 'otc register',
    method: 'POST',
    path: '/v1/otc',
    summary: 'register an OTC trade',
    roles: PARTIES,
    input: z.strictObject(terms),
    output: registration,
    example: TRADE,
    handle: (row, call) => call.perform('registerOtcTrades', { rows: [row] }).registrations[0],
  }),
  route({
    command: 'otc import',
    method: 'POST',
    path: '/v1/otc/import',
    summary: 'register many OTC trades, all or none',
    roles: PARTIES,
    imports: true,
    input: z.strictObject({ rows: z.array(z.strictObject(terms)).min(1).max(MAX_ROWS) }),
    output: z.object({ registrations: z.array(registration) }),
    example: { rows: [TRADE] },
    handle: (input, call) => call.perform('registerOtcTrades', input),
  }),
  route({
    command: 'otc list',
    method: 'GET',
    path: '/v1/otc',
    summary: "list today's OTC trades, oldest first",
    roles: [...PARTIES, 'ccp'],
    input: z.strictObject({
      status: z.enum(OTC_STATUSES).optional(),
      step: z.enum(OTC_STEPS).optional(),
      cursor,
      limit: limit(),
    }),
    output: z.object({ registrations: z.array(registration), ...pageEnd }),
    example: { status: 'pending' },
    handle({ status, step, ...paging }, { state, caller }) {
      const found = [...state.otc.registrations.values()]
        .filter(
          (each) => (status ?? each.status) === each.status && (step ?? each.step) === each.step,
        )
        .filter((each) => seesRegistration(state, caller, each))
      const { items, ...end } = pageBy(found, ({ id }) => Number(id.slice('OTC-'.length)), paging)
      return { registrations: items, ...end }
    },
  }),
  route({
    command: 'otc show',
    method: 'GET',
    path: '/v1/otc/:id',
    summary: "show one of today's OTC trades",
    roles: [...PARTIES, 'ccp'],
    input: z.strictObject({ id }),
    output: registration,
    example: { id: 'OTC-1' },
    handle: ({ id }, { state, caller }) => orRefuse(findRegistration(state, id, caller)),
  }),
  route({
    command: 'otc confirm',
    method: 'POST',
    path: '/v1/otc/:id/confirm',
    summary: 'confirm a pending OTC trade, as its counterparty',
    roles: ['agent', 'operator'],
    input: z.strictObject({ id }),
    output: registration,
    example: { id: 'OTC-1' },
    handle: (input, call) => call.perform('confirmOtcTrade', input),
  }),
  route({
    command: 'otc refuse',
    method: 'POST',
    path: '/v1/otc/:id/refuse',
    summary: "refuse a pending OTC trade, or the other party's request to cancel one",
    roles: ['agent', 'operator'],
    input: z.strictObject({ id }),
    output: registration,
    example: { id: 'OTC-1' },
    handle: (input, call) => call.perform('refuseOtcTrade', input),
  }),
  route({
    command: 'otc cancel',
    method: 'POST',
    path: '/v1/otc/:id/cancel',
    summary: 'withdraw a pending OTC trade, or ask or agree to cancel a confirmed one',
    roles: PARTIES,
    input: z.strictObject({ id }),
    output: registration,
    example: { id: 'OTC-1' },
    handle: (input, call) => call.perform('cancelOtcTrade', input),
  }),
  route({
    command: 'otc decide',
    method: 'POST',
    path: '/v1/otc/:id/decide',
    summary: "give the CCP's word on cancelling a Futures OTC trade",
    roles: ['ccp', 'operator'],
    input: z.strictObject({ id, viable: z.boolean().describe('true cancels the trade') }),
    output: registration,
    example: { id: 'OTC-1', viable: true },
    handle: (input, call) => call.perform('decideOtcCancellation', input),
  }),
]
