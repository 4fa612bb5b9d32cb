import { z } from 'zod'
import { isIban } from '../../../core/members/particulars.js'
import { formatScaled, parseScaled } from '../../../core/units.js'
import { ownItems } from '../own-agent.js'
import { cursor, limit, type Page, pageBy, pageEnd } from '../paging.js'
import { type Call, route } from '../route.js'
import { amount, day, name, time, written, writtenAmount } from '../values.js'

const rate = written(
  'rate',
  'a percentage as text with at most three decimals, like "1.925"',
  (text) => {
    const thousandths = parseScaled(text, 3)
    return thousandths !== undefined && Math.abs(thousandths) <= 100_000 ? thousandths : undefined
  },
  (thousandths) => formatScaled(thousandths, 3),
)

const paymentOrder = z.object({
  number: z.int(),
  agent: name,
  payee: z.string(),
  iban: z.string(),
  amount: writtenAmount,
  valueDate: day,
  reference: z.string(),
})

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
  route({
    command: 'interest-rates set',
    method: 'POST',
    path: '/v1/interest-rates',
    summary: 'enter the euro short-term rate, on which late interest rests',
    roles: ['operator'],
    imports: true,
    input: z.strictObject({ rows: z.array(z.strictObject({ day, rate })).min(1).max(2000) }),
    output: z.object({ recorded: z.int() }),
    example: { rows: [{ day: '2027-01-11', rate: '1.925' }] },
    handle: (input, call) => call.perform('setInterestRates', input),
  }),
  route({
    command: 'interest-rates list',
    method: 'GET',
    path: '/v1/interest-rates',
    summary: 'list the euro short-term rates entered',
    roles: ['operator', 'agent'],
    input: z.strictObject({}),
    output: z.object({ rates: z.array(z.object({ day, rate })) }),
    example: {},
    handle: (_input, { state }) => ({ rates: state.clearing.interestRates }),
  }),
  route({
    command: 'collection-rights transfer',
    method: 'POST',
    path: '/v1/collection-rights/transfers',
    summary: "pay an agent's retained collection rights to the Technical Manager",
    roles: ['operator', 'technical_manager'],
    input: z.strictObject({
      agent: name,
      amount,
      reference: name.describe("the Technical Manager's; each counts once"),
      payee: name.describe("the Technical Manager's legal name"),
      iban: z.string().refine(isIban, 'Write a valid IBAN, in capitals with no spaces.'),
    }),
    output: paymentOrder,
    example: {
      agent: 'ALFA',
      amount: '1200.00',
      reference: 'IMB-0001',
      payee: 'Technical Manager',
      iban: 'ES8200000000000000000000',
    },
    handle: (input, call) => call.perform('transferRetainedRights', input),
  }),
]
