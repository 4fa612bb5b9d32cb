import { z } from 'zod'
import { TRADE_PHASES } from '../../../core/events.js'
import { deliveryStream, SPOT } from '../../../persistence/streams/feeds.js'
import { GROUPINGS, RESULT_STATUSES, resultStatuses } from '../../../proto/reports/results.js'
import { checkDays, dayRange, everyDelivery } from '../feeds.js'
import { agentField, ownAgent } from '../own-agent.js'
import { cursor, limit, pageEnd } from '../paging.js'
import { type Call, route } from '../route.js'
import { day, price, side, time } from '../values.js'

const euros = z.string().describe('exact euros before tax; negative to pay, positive to collect')
const status = z.enum(RESULT_STATUSES)

const entry = z.object({
  day,
  time,
  type: z.enum(['trade', 'tradeCancelled']),
  trade: z.int(),
  portfolio: z.string(),
  product: z.string(),
  phase: z.enum(TRADE_PHASES),
  side,
  price,
  quantity: z.int().describe('MWh/day; a sale is negative, and a cancellation reverses the sign'),
  energy: z.int().describe('MWh'),
  amount: euros,
  status,
})

const total = z.object({
  day: day.describe('the delivery day, or else the trading day'),
  portfolio: z.string().optional(),
  product: z.string().optional(),
  phase: z.enum(TRADE_PHASES).optional(),
  bought: z.int().describe('MWh'),
  sold: z.int().describe('MWh, negative'),
  obligations: euros,
  rights: euros,
  net: euros,
  status,
})

function statuses({ state }: Call): ReturnType<typeof resultStatuses> {
  return resultStatuses(state.day, state.calendars, state.corrections.claims.values())
}

export const RESULT_ROUTES = [
  route({
    command: 'results list',
    method: 'GET',
    path: '/v1/results',
    summary: "page through an agent's economic results in Spot, trade by trade",
    roles: ['operator', 'agent'],
    input: z.strictObject({
      agent: agentField,
      ...dayRange,
      cursor,
      limit: limit(),
    }),
    output: z.object({ entries: z.array(entry), ...pageEnd }),
    example: { agent: 'ALFA', from: '2027-01-11', to: '2027-01-17' },
    async handle(input, call) {
      const agent = ownAgent(call, input.agent).name
      checkDays(input)
      const statusOf = statuses(call)
      const { entries, next } = await call.services.history.report('results', [SPOT], {
        ...input,
        agent,
        after: input.cursor ?? 0,
      })
      const withStatus = entries.map((each) => ({ ...each, status: statusOf([each.day]) }))
      return { entries: withStatus, next, more: next !== null }
    },
  }),
  route({
    command: 'results totals',
    method: 'GET',
    path: '/v1/results/totals',
    summary: "add up an agent's economic results by portfolio, delivery day or trading day",
    roles: ['operator', 'agent'],
    input: z.strictObject({
      agent: agentField,
      ...dayRange,
      by: z.enum(GROUPINGS).default('trading_day'),
    }),
    output: z.object({ totals: z.array(total) }),
    example: { agent: 'ALFA', from: '2027-01-11', to: '2027-01-17', by: 'delivery_day' },
    async handle(input, call) {
      const agent = ownAgent(call, input.agent).name
      checkDays(input)
      const statusOf = statuses(call)
      const deliveries = everyDelivery(input)
      const streams =
        input.by === 'delivery_day'
          ? deliveries.map(({ area, day }) => deliveryStream(area, day))
          : [SPOT]
      const totals = await call.services.history.report('totals', streams, {
        ...input,
        agent,
        deliveries,
      })
      return { totals: totals.map((each) => ({ ...each, status: statusOf(each.tradingDays) })) }
    },
  }),
]
