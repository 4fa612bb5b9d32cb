import { z } from 'zod'
import { ASSIGNMENT_ACCOUNTS } from '../../../core/risk/account.js'
import { guaranteesOf } from '../../../core/risk/statement.js'
import { accountHolder } from '../account-holder.js'
import { route } from '../route.js'
import { amount, day, name } from '../values.js'

const id = name.describe("the guarantee's reference, unique for the agent")
const account = z.enum(ASSIGNMENT_ACCOUNTS)
const expires = day.optional().describe("the instrument's expiry date; cash has none")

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
      guarantees: z.array(
        z.object({
          id,
          amount,
          account,
          expires,
          countsUntil: day.optional(),
          inForce: z.boolean(),
        }),
      ),
    }),
    example: { agent: 'ALFA' },
    handle(input, call) {
      const agent = accountHolder(call, input.agent)
      return { ...agent.account.assigned, guarantees: guaranteesOf(call.state, agent) }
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
          }),
        )
        .min(1)
        .max(5000),
    }),
    output: z.object({ set: z.int() }),
    example: { rows: [{ agent: 'ALFA', id: 'deposit-1', amount: '500000.00' }] },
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
]
