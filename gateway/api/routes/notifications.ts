import { z } from 'zod'
import { TERMS } from '../../../core/feeds/recipients.js'
import { type Area, AREAS } from '../../../core/products/families.js'
import type { Day } from '../../../core/units.js'
import { areaFeed, deliveryStream } from '../../../persistence/streams/feeds.js'
import type { Notification } from '../../../proto/reports/notifications.js'
import * as feeds from '../feeds.js'
import { errorOf } from '../refusal.js'
import { agentField, ownAgent } from '../own-agent.js'
import { type Call, route } from '../route.js'
import { day, side, time } from '../values.js'

const area = z.enum(AREAS)

const notifications = z.array(
  z.object({
    time: time.describe('when the figure last changed'),
    eic: z.string(),
    deliveryDay: day,
    area,
    term: z.enum(TERMS),
    energy: z.int().describe('net MWh; purchases are positive. It replaces any earlier figure'),
    side: side.optional().describe('left out for a net of zero'),
  }),
)

function ownFeed({ caller, services }: Call, area: Area): string {
  if (services.logins.find(caller.login)?.areas?.includes(area) ?? true) return areaFeed(area)
  throw errorOf({
    reason: 'not_authorised',
    message: `This login does not manage ${area}.`,
    field: 'area',
  })
}

function net(
  call: Call,
  deliveries: { area: Area; day: Day }[],
  sequence: number,
): Promise<Notification[]> {
  const streams = deliveries.map(({ area, day }) => deliveryStream(area, day))
  return call.services.history.report('notifications', streams, {
    deliveries,
    sequence,
    eics: feeds.eicsOf(call),
  })
}

export const NOTIFICATION_ROUTES = [
  route({
    command: 'notifications list',
    method: 'GET',
    path: '/v1/notifications',
    summary: 'show what is notified to the Technical Managers for an agent, by delivery day',
    roles: ['operator', 'agent'],
    input: z.strictObject({ agent: agentField, ...feeds.dayRange }),
    output: z.object({ notifications }),
    example: { agent: 'ALFA', from: '2027-01-11', to: '2027-01-17' },
    async handle(input, call) {
      const { name } = ownAgent(call, input.agent)
      feeds.checkDays(input)
      const all = await net(call, feeds.everyDelivery(input), Infinity)
      return { notifications: all.filter(({ agent }) => agent === name) }
    },
  }),
  route({
    command: 'notifications feed',
    method: 'GET',
    path: '/v1/feeds/notifications/:area',
    summary: "fetch an area's notifications for each delivery day that has changed",
    roles: ['operator', 'technical_manager'],
    input: z.strictObject({ area, ...feeds.feedPaging }),
    output: z.object({ notifications, ...feeds.feedStanding }),
    example: { area: 'TVB' },
    async handle({ area, limit, ...input }, call) {
      const feed = ownFeed(call, area)
      const { after, ...standing } = feeds.standingOf(call, feed, input.after)
      const { sequence, days } = await call.services.history.report('changedDays', [feed], {
        after,
        limit,
      })
      const deliveries = days.map((day) => ({ area, day }))
      return { notifications: await net(call, deliveries, sequence), sequence, ...standing }
    },
  }),
  route({
    command: 'notifications acknowledge',
    method: 'POST',
    path: '/v1/feeds/notifications/:area/acknowledgements',
    summary: "acknowledge an area's notifications up to a sequence number",
    roles: ['operator', 'technical_manager'],
    input: z.strictObject({ area, sequence: feeds.acknowledgedSequence }),
    output: feeds.acknowledgement,
    example: { area: 'TVB', sequence: 0 },
    handle: ({ area, sequence }, call) => feeds.acknowledge(call, ownFeed(call, area), sequence),
  }),
]
