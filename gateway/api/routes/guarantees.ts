import { z } from 'zod'
import { ASSIGNMENT_ACCOUNTS, INSTRUMENTS, RATINGS } from '../../../core/risk/account.js'
import { GUARANTEE_ACTIONS } from '../../../core/risk/guarantee-requests.js'
import { inForce } from '../../../core/risk/guarantees.js'
import { topUpFor } from '../../../core/risk/ratings.js'
import { guaranteesOf } from '../../../core/risk/statement.js'
import { ownAgent, ownItems } from '../own-agent.js'
import { cursor, limit, MOST_A_PAGE, pageBy, pageEnd } from '../paging.js'
import { route } from '../route.js'
import { amount, day, name, text, time, withRequestedAt } from '../values.js'

const id = name.describe("the guarantee's reference, unique for the agent")
const account = z.enum([...ASSIGNMENT_ACCOUNTS, 'unassigned'])
const kind = z.enum(INSTRUMENTS)
const rating = z.enum(RATINGS).describe("the guarantor's rating, against Investment Grade")
const expires = day.optional().describe("the instrument's expiry date; cash has none")
const wish = {
  agent: name,
  action: z.enum(GUARANTEE_ACTIONS),
  id,
  kind: kind.optional(),
  amount: amount.optional(),
  account: account.optional(),
  expires,
}
const request = z.object({ request: z.int(), ...wish, login: z.string(), requestedAt: time })

export const GUARANTEE_ROUTES = [
  route({
    command: 'guarantees list',
    method: 'GET',
    path: '/v1/guarantees/:agent',
    summary: "list an agent's guarantees, and the totals in force",
    roles: ['operator', 'agent'],
    input: z.strictObject({ agent: name }),
    output: z.object({
      spot: amount,
      auctions: amount,
      cashRequired: amount.describe("the cash that its guarantors' ratings ask for"),
      guarantees: z.array(
        z.object({
          id,
          amount,
          account,
          expires,
          kind,
          rating: rating.optional(),
          replaceBy: day.optional(),
          countsUntil: day.optional(),
          inForce: z.boolean(),
        }),
      ),
    }),
    example: { agent: 'ALFA' },
    handle(input, call) {
      const agent = ownAgent(call, input.agent)
      const cashRequired = topUpFor(inForce(call.state, agent.account.guarantees.values()))
      return {
        ...agent.account.assigned,
        cashRequired,
        guarantees: guaranteesOf(call.state, agent),
      }
    },
  }),
  route({
    command: 'guarantees set',
    method: 'POST',
    path: '/v1/guarantees',
    summary: 'register guarantees, or change those with the same id',
    roles: ['operator'],
    imports: true,
    input: z.strictObject({
      rows: z
        .array(
          z.strictObject({
            agent: name,
            id,
            amount,
            account: account.default('spot').describe('the account to which it is assigned'),
            expires,
            kind: kind.optional().describe('a new one is a bank_guarantee, if this is left out'),
            rating: rating.optional(),
          }),
        )
        .min(1)
        .max(5000),
    }),
    output: z.object({ recorded: z.int() }),
    example: { rows: [{ agent: 'ALFA', id: 'deposit-1', kind: 'cash', amount: '500000.00' }] },
    handle: (input, call) => call.perform('setGuarantees', input),
  }),
  route({
    command: 'guarantees return',
    method: 'DELETE',
    path: '/v1/guarantees/:agent/:id',
    summary: 'return a guarantee that covers nothing',
    roles: ['operator'],
    input: z.strictObject({ agent: name, id }),
    output: z.object({ returned: amount }),
    example: { agent: 'ALFA', id: 'deposit-1' },
    handle: (input, call) => call.perform('returnGuarantee', input),
  }),
  route({
    command: 'guarantees rate',
    method: 'PUT',
    path: '/v1/guarantees/:agent/:id/rating',
    summary: "record a guarantor's new rating, which may call for a replacement",
    roles: ['operator'],
    input: z.strictObject({ agent: name, id, rating }),
    output: z.object({ replaceBy: day.optional() }),
    example: { agent: 'ALFA', id: 'opening-spot', rating: 'one_below' },
    handle: (input, call) => call.perform('rateGuarantee', input),
  }),
  route({
    command: 'guarantees request',
    method: 'POST',
    path: '/v1/guarantee-requests',
    summary: 'ask to register, change, assign or return a guarantee',
    roles: ['operator', 'agent'],
    input: z.strictObject(wish),
    output: request,
    example: {
      agent: 'ALFA',
      action: 'register',
      id: 'deposit-2',
      kind: 'cash',
      amount: '5000.00',
    },
    handle: (input, call) => withRequestedAt(call.perform('requestGuarantee', input)),
  }),
  route({
    command: 'guarantees requests',
    method: 'GET',
    path: '/v1/guarantee-requests',
    summary: 'list the guarantee requests that await the operator, oldest first',
    roles: ['operator', 'agent'],
    input: z.strictObject({ cursor, limit: limit(MOST_A_PAGE) }),
    output: z.object({ requests: z.array(request), ...pageEnd }),
    example: {},
    handle(paging, call) {
      const waiting = ownItems(call, call.state.risk.guaranteeRequests.values())
      const { items, ...end } = pageBy(waiting, ({ request }) => request, paging)
      return { requests: items.map(withRequestedAt), ...end }
    },
  }),
  route({
    command: 'guarantees decide',
    method: 'POST',
    path: '/v1/guarantee-requests/:request/decide',
    summary: 'accept or refuse a guarantee request',
    roles: ['operator'],
    input: z.strictObject({
      request: z.int(),
      accept: z.boolean(),
      rating: rating.optional(),
      reason: text.optional(),
    }),
    output: z.object({ accepted: z.boolean() }),
    example: { request: 1, accept: true },
    handle: (input, call) => call.perform('decideGuarantee', input),
  }),
]
