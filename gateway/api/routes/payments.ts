import { z } from 'zod'
import { isIban } from '../../../core/members/particulars.js'
import { actsFor } from '../../../core/operations/operation.js'
import { formatScaled, parseScaled } from '../../../core/units.js'
import { type Call, route } from '../route.js'
import { amount, day, name, time, written } from '../values.js'

const money = z.string().meta({ format: 'amount' })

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
  amount: money,
  valueDate: day,
  reference: z.string(),
})

const page = z.strictObject({
  agent: name.optional(),
  after: z.int().min(0).default(0).describe('the last number of the page before'),
  limit: z.int().min(1).max(1000).default(100),
})

function pageOf<Item extends { readonly number: number; readonly agent: string }>(
  items: Iterable<Item>,
  { agent, after, limit }: z.output<typeof page>,
  { caller }: Call,
): { items: Item[]; more: boolean } {
  const found = [...items].filter(
    (item) =>
      item.number > after && item.agent === (agent ?? item.agent) && actsFor(caller, item.agent),
  )
  return { items: found.slice(0, limit), more: found.length > limit }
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
            received: time.optional().describe('when the bank had it; now if left out'),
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
    input: page,
    output: z.object({
      payments: z.array(
        z.object({ number: z.int(), agent: name, amount, reference: z.string(), received: time }),
      ),
      more: z.boolean(),
    }),
    example: {},
    handle(input, call) {
      const { items, more } = pageOf(call.state.clearing.payments.values(), input, call)
      return { payments: items, more }
    },
  }),
  route({
    command: 'payments orders',
    method: 'GET',
    path: '/v1/payment-orders',
    summary: "list the payments that the venue's bank is to make, oldest first",
    roles: ['operator', 'agent'],
    input: page,
    output: z.object({ orders: z.array(paymentOrder), more: z.boolean() }),
    example: {},
    handle(input, call) {
      const { items, more } = pageOf(call.state.clearing.paymentOrders, input, call)
      return { orders: items, more }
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
    command: 'rights transfer',
    method: 'POST',
    path: '/v1/collection-rights/transfers',
    summary: "pay an agent's retained collection rights to the Technical Manager",
    roles: ['operator', 'technicalManager'],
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
