import { z } from 'zod'
import { TRADE_PHASES } from '../../../core/events.js'
import { AREAS } from '../../../core/products/families.js'
import { CCP_FEED } from '../../../persistence/streams/feeds.js'
import { CCP_TYPES } from '../../../proto/reports/ccp.js'
import * as feeds from '../feeds.js'
import { route } from '../route.js'
import { day, price, time } from '../values.js'

const entry = z.object({
  sequence: z.int(),
  type: z.enum(CCP_TYPES),
  time,
  day: day.describe('the trading day'),
  product: z.string(),
  area: z.enum(AREAS),
  firstDelivery: day,
  lastDelivery: day,
  price,
  trade: z.int().optional(),
  phase: z.enum(TRADE_PHASES).optional(),
  quantity: z.int().optional().describe('MWh/day'),
  buyerEic: z.string().optional(),
  buyerPortfolio: z.string().optional(),
  sellerEic: z.string().optional(),
  sellerPortfolio: z.string().optional(),
  revision: z.int().optional().describe('of a Last Day Price; a later one replaces an earlier'),
})

export const CCP_ROUTES = [
  route({
    command: 'ccp feed',
    method: 'GET',
    path: '/v1/feeds/ccp',
    summary: 'fetch the trades that the CCP clears, their cancellations and the Last Day Prices',
    roles: ['operator', 'ccp'],
    input: z.strictObject(feeds.feedPaging),
    output: z.object({ entries: z.array(entry), ...feeds.feedStanding }),
    example: { after: 0 },
    async handle({ limit, ...input }, call) {
      const { after, ...standing } = feeds.standingOf(call, CCP_FEED, input.after)
      const entries = await call.services.history.report('ccp', [CCP_FEED], {
        after,
        limit,
        eics: feeds.eicsOf(call),
      })
      return { entries, sequence: after + entries.length, ...standing }
    },
  }),
  route({
    command: 'ccp acknowledge',
    method: 'POST',
    path: '/v1/feeds/ccp/acknowledgements',
    summary: "acknowledge the CCP's feed up to a sequence number",
    roles: ['operator', 'ccp'],
    input: z.strictObject({ sequence: feeds.acknowledgedSequence }),
    output: feeds.acknowledgement,
    example: { sequence: 0 },
    handle: ({ sequence }, call) => feeds.acknowledge(call, CCP_FEED, sequence),
  }),
]
