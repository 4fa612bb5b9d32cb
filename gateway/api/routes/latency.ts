import { z } from 'zod'
import { route } from '../route.js'

export const LATENCY_ROUTES = [
  route({
    command: 'latency show',
    method: 'GET',
    path: '/v1/latency',
    summary: "show each stage's latency over the last interval",
    roles: ['operator'],
    input: z.strictObject({}),
    output: z.object({
      seconds: z.number().describe("the interval's length; 0 until the first has ended"),
      series: z.array(
        z.object({
          series: z.string().describe('such as fix.commit'),
          unit: z.enum(['nanoseconds', 'commands', 'bytes']),
          count: z.number(),
          p50: z.number(),
          p99: z.number(),
          p999: z.number().describe('the 99.9th percentile'),
          max: z.number(),
        }),
      ),
    }),
    example: {},
    handle: (_input, call) => call.services.monitor.latest,
  }),
]
