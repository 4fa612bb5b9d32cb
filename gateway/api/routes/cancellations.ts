import { z } from 'zod'
import type { TradeRecord } from '../../../core/corrections/cancel-trade.js'
import { unknownTrade, viewRequest } from '../../../core/corrections/requests.js'
import { REQUEST_STATUSES } from '../../../core/corrections/state.js'
import { actsFor } from '../../../core/operations/operation.js'
import { errorOf } from '../input.js'
import { type Call, route } from '../route.js'
import { price, quantity, text, time } from '../values.js'

export const tradeNumber = z.int().min(1).max(1e15).describe("the market's number for the trade")

const request = z.object({
  trade: z.int(),
  status: z.enum(REQUEST_STATUSES),
  ...{ product: z.string(), price, quantity, requestedAt: time },
  agent: z.string().optional().describe('who asked; hidden from the counterparty'),
  reason: z.string().optional().describe('hidden from the counterparty'),
  counterparty: z.string().optional().describe('hidden from the agent that asked'),
})

/** The trade from the journal, and the party to it for which the caller acts. */
export function ownTrade(
  { services, caller }: Call,
  trade: number,
): { record: TradeRecord; agent: string } {
  const record = services.journal.trades.find(trade)
  const agent = record?.fills.find((fill) => actsFor(caller, fill.agent))?.agent
  if (record === undefined || agent === undefined) throw errorOf(unknownTrade(trade).details)
  return { record, agent }
}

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
      after: tradeNumber.optional(),
      limit: z.int().min(1).max(1000).default(100),
    }),
    output: z.object({ requests: z.array(request), more: z.boolean() }),
    example: { status: 'awaiting_operator' },
    handle({ status, after = 0, limit }, { state, caller }) {
      const found = [...state.corrections.requests.values()]
        .filter(
          ({ agent, counterparty }) => actsFor(caller, agent) || actsFor(caller, counterparty),
        )
        .map((each) => viewRequest(each, caller))
        .filter((each) => each.trade > after && (status ?? each.status) === each.status)
        .sort((first, second) => first.trade - second.trade)
      return { requests: found.slice(0, limit), more: found.length > limit }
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
    summary: 'grant or refuse a request that the counterparty has not accepted',
    roles: ['operator'],
    input: z.strictObject({
      trade: tradeNumber,
      cancel: z.boolean(),
      reason: text.describe('both parties read it'),
    }),
    output: request,
    example: { trade: 1, cancel: false, reason: 'The price was in line with the market.' },
    handle: (input, call) => call.perform('decideCancellation', input),
  }),
]
