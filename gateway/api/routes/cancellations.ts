import { z } from 'zod'
import { viewRequest } from '../../../core/corrections/requests.js'
import { REQUEST_STATUSES } from '../../../core/corrections/state.js'
import { actsFor } from '../../../core/operations/operation.js'
import { ownTrade, tradeNumber } from '../trade-records.js'
import { cursor, limit, pageBy, pageEnd } from '../paging.js'
import { route } from '../route.js'
import { price, quantity, text, time } from '../values.js'

const request = z.object({
  trade: z.int(),
  status: z.enum(REQUEST_STATUSES),
  ...{ product: z.string(), price, quantity, requestedAt: time },
  agent: z.string().optional().describe('who asked; hidden from the counterparty'),
  reason: z.string().optional().describe('hidden from the counterparty'),
  counterparty: z.string().optional().describe('hidden from the agent that asked'),
})

export const CANCELLATION_ROUTES = [
  route({
    command: 'trades cancel',
    method: 'POST',
    path: '/v1/trades/:trade/cancel',
    summary: 'cancel a trade of today',
    roles: ['operator'],
    input: z.strictObject({ trade: tradeNumber, reason: text.describe('both parties read it') }),
    output: z.object({ trade: z.int() }),
    example: { trade: 1, reason: 'Matched in breach of the Rules.' },
    handle: ({ trade, reason }, call) =>
      call.perform('cancelTradeAsOperator', { record: ownTrade(call, trade).record, reason }),
  }),
  route({
    command: 'cancellations request',
    method: 'POST',
    path: '/v1/cancellations',
    summary: 'ask for one of your trades of today to be cancelled',
    roles: ['agent'],
    input: z.strictObject({ trade: tradeNumber, reason: text.describe('for the operator') }),
    output: request,
    example: { trade: 1, reason: 'The price was mistyped.' },
    handle: ({ trade, reason }, call) =>
      call.perform('requestCancellation', { ...ownTrade(call, trade), reason }),
  }),
  route({
    command: 'cancellations list',
    method: 'GET',
    path: '/v1/cancellations',
    summary: "list today's requests to cancel a trade, by the trade's number",
    roles: ['agent', 'operator'],
    input: z.strictObject({
      status: z.enum(REQUEST_STATUSES).optional(),
      cursor,
      limit: limit(),
    }),
    output: z.object({ requests: z.array(request), ...pageEnd }),
    example: { status: 'awaiting_operator' },
    handle({ status, ...paging }, { state, caller }) {
      const found = [...state.corrections.requests.values()]
        .filter(
          ({ agent, counterparty }) => actsFor(caller, agent) || actsFor(caller, counterparty),
        )
        .map((each) => viewRequest(each, caller))
        .filter((each) => (status ?? each.status) === each.status)
      const { items, ...end } = pageBy(found, ({ trade }) => trade, paging)
      return { requests: items, ...end }
    },
  }),
  route({
    command: 'cancellations answer',
    method: 'POST',
    path: '/v1/cancellations/:trade/answer',
    summary: "accept or decline your counterparty's request to cancel a trade",
    roles: ['agent'],
    input: z.strictObject({ trade: tradeNumber, accept: z.boolean() }),
    output: request,
    example: { trade: 1, accept: true },
    handle: (input, call) => call.perform('answerCancellation', input),
  }),
  route({
    command: 'cancellations decide',
    method: 'POST',
    path: '/v1/cancellations/:trade/decide',
    summary: 'accept or refuse a request that the counterparty has not accepted',
    roles: ['operator'],
    input: z.strictObject({
      trade: tradeNumber,
      accept: z.boolean().describe('true cancels the trade'),
      reason: text.describe('both parties read it'),
    }),
    output: request,
    example: { trade: 1, accept: false, reason: 'The price was in line with the market.' },
    handle: (input, call) => call.perform('decideCancellation', input),
  }),
]
