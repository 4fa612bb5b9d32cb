import { z } from 'zod'
import { ownItems } from '../own-agent.js'
import { cursor, limit, type Page, pageBy, pageEnd } from '../paging.js'
import { type Call, route } from '../route.js'
import { amount, name, time } from '../values.js'
import { paymentOrder } from './settlement-views.js'

const listing = z.strictObject({
  agent: name.optional().describe('all that you act for, if left out'),
  cursor,
  limit: limit(),
})

function ownPage<Item extends { readonly number: number; readonly agent: string }>(
  all: Iterable<Item>,
  { agent, ...paging }: z.output<typeof listing>,
  call: Call,
): Page<Item, number> {
  const found = ownItems(call, all).filter((item) => (agent ?? item.agent) === item.agent)
  return pageBy(found, ({ number }) => number, paging)
}

export const PAYMENT_ROUTES = [
  route({
    command: 'payments record',
    method: 'POST',
    path: '/v1/payments',
    summary: "record payments that have reached the venue's bank",
    roles: ['operator'],
    imports: true,
    input: z.strictObject({
      rows: z
        .array(
          z.strictObject({
            agent: name,
            amount,
            reference: name.describe("the bank's; each counts once"),
            receivedAt: time.optional().describe('when the bank had it; now if left out'),
          }),
        )
        .min(1)
        .max(5000),
    }),
    output: z.object({ recorded: z.int(), repeated: z.int() }),
    example: { rows: [{ agent: 'ALFA', amount: '3630.00', reference: 'TRF-0001' }] },
    handle: (input, call) => call.perform('recordPayments', input),
  }),
  route({
    command: 'payments list',
    method: 'GET',
    path: '/v1/payments',
    summary: 'list the payments received, oldest first',
    roles: ['operator', 'agent'],
    input: listing,
    output: z.object({
      payments: z.array(
        z.object({ number: z.int(), agent: name, amount, reference: z.string(), receivedAt: time }),
      ),
      ...pageEnd,
    }),
    example: {},
    handle(input, call) {
      const { items, ...end } = ownPage(call.state.clearing.payments.values(), input, call)
      return { payments: items, ...end }
    },
  }),
  route({
    command: 'payments orders',
    method: 'GET',
    path: '/v1/payment-orders',
    summary: "list the payments that the venue's bank is to make, oldest first",
    roles: ['operator', 'agent'],
    input: listing,
    output: z.object({ orders: z.array(paymentOrder), ...pageEnd }),
    example: {},
    handle(input, call) {
      const { items, ...end } = ownPage(call.state.clearing.paymentOrders, input, call)
      return { orders: items, ...end }
    },
  }),
]
