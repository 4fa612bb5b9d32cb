import { z } from 'zod'
import { route } from '../route.js'

const status = z.object({
  role: z.enum(['alone', 'primary', 'standby', 'follower']),
  node: z.string().optional(),
  primary: z.string().optional().describe('the node that holds the lease'),
  quorum: z.boolean().optional(),
  lastBatch: z.int().optional().describe('the last acknowledged batch that this node has'),
})

const ALONE = { role: 'alone' } as const

/** A standby answers these paths itself, since it has no sequencer. */
export const CLUSTER_ROUTES = [
  route({
    command: 'cluster show',
    method: 'GET',
    path: '/v1/cluster',
    summary: "show this node's role in the Emergency System",
    roles: ['operator'],
    input: z.strictObject({}),
    output: status,
    example: {},
    handle: (_input, { services }) => services.venue.cluster?.status() ?? ALONE,
  }),
  route({
    command: 'cluster promote',
    method: 'POST',
    path: '/v1/cluster/promote',
    summary: 'make this standby take over; any other node stays as it is',
    roles: ['operator'],
    input: z.strictObject({}),
    output: status,
    example: {},
    handle: (_input, { services }) => services.venue.cluster?.status() ?? ALONE,
  }),
]
