import { createHash } from 'node:crypto'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import type { FrontDoor } from '../front-door/front-door.js'
import { callerOf } from '../http/caller.js'
import type { Monitor } from './monitor.js'
import { createRegistry, freeDiskBytes } from './prometheus.js'

const STUCK_COMMIT_MS = 5000
const MIN_FREE_BYTES = 64 * 1024 * 1024

export interface MonitoringRouteOptions {
  readonly monitor: Monitor
  readonly door: FrontDoor
  readonly sandbox: boolean
  readonly scrapeTokenSha256: string | undefined
  isStopping(): boolean
}

/** Counts of orders would show an agent what is happening in a closed call. */
function checkScraper(request: FastifyRequest, options: MonitoringRouteOptions): void {
  if (options.sandbox) return
  const token = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1]
  const digest = token && createHash('sha256').update(token).digest('hex')
  if (digest && digest === options.scrapeTokenSha256?.toLowerCase()) return
  callerOf(options.door, request, ['operator'])
}

async function whyNotReady(options: MonitoringRouteOptions): Promise<string | undefined> {
  const { meter, dataDirectory } = options.monitor.options
  if (options.isStopping()) return 'The venue is stopping'
  if (meter.commitAgeMs > STUCK_COMMIT_MS) return 'The journal is not answering'
  if ((await freeDiskBytes(dataDirectory)) < MIN_FREE_BYTES) return 'The disk is nearly full'
  return undefined
}

/** None of these waits for the journal, so they can tell of a disk that is stuck. */
export function addMonitoringRoutes(app: FastifyInstance, options: MonitoringRouteOptions): void {
  const registry = createRegistry(options.monitor)
  app.get('/healthz', () => ({ status: 'alive' }))
  app.get('/readyz', async (_request, reply) => {
    const message = await whyNotReady(options)
    return message === undefined
      ? { status: 'ready' }
      : reply.code(503).send({ status: 'not_ready', message })
  })
  app.get('/metrics', async (request, reply) => {
    checkScraper(request, options)
    return reply.type(registry.contentType).send(await registry.metrics())
  })
}
