import { z } from 'zod'
import type { Instant } from '../../../core/units.js'
import type { ConnectionSummary } from '../../access.js'
import type { ClusterControl } from '../../cluster.js'
import { route } from '../route.js'
import { day, time } from '../values.js'

export interface VenueServices {
  readonly compId: string
  readonly fixPort?: number
  readonly wsPort: number
  readonly wsUrl?: string | undefined
  readonly cluster?: ClusterControl | undefined
  now(): Instant
  /** For a sandbox only. */
  advanceTo(time: Instant): void
  connections(): ConnectionSummary[]
}

export const VENUE_ROUTES = [
  route({
    command: 'venue show',
    method: 'GET',
    path: '/v1/venue',
    summary: 'describe the venue, and tell the market time',
    roles: 'public',
    input: z.strictObject({}),
    output: z.object({
      sandbox: z.boolean(),
      time,
      day,
      compId: z.string(),
      fixPort: z.int().optional().describe('absent on a follower'),
      wsPort: z.int(),
      wsUrl: z.string().optional().describe('the WebSocket address, if a proxy moves it'),
    }),
    example: {},
    handle(_input, { state, services: { venue } }) {
      const { compId, fixPort, wsPort, wsUrl } = venue
      const { sandbox } = state.settings
      return { sandbox, time: venue.now(), day: state.day, compId, fixPort, wsPort, wsUrl }
    },
  }),
  route({
    command: 'connections list',
    method: 'GET',
    path: '/v1/connections',
    summary: 'list the open FIX and WebSocket connections',
    roles: ['operator'],
    input: z.strictObject({}),
    output: z.object({
      connections: z.array(
        z.object({
          protocol: z.enum(['fix', 'ws']),
          remote: z.string(),
          login: z.string().optional().describe('absent until it has logged on'),
          unsentBytes: z.int(),
        }),
      ),
    }),
    example: {},
    handle: (_input, { services }) => ({ connections: services.venue.connections() }),
  }),
  route({
    command: 'clock advance',
    method: 'POST',
    path: '/v1/clock',
    summary: "move a sandbox's clock forward, by up to 62 days",
    roles: ['operator'],
    input: z.strictObject({
      to: time.optional().describe('the time to reach'),
      minutes: z.int().min(1).optional().describe('or how far to move'),
    }),
    output: z.object({ time }),
    example: { minutes: 90 },
    handle(input, call) {
      const moved = call.perform('moveClock', input)
      call.services.venue.advanceTo(moved.time)
      return moved
    },
  }),
]
