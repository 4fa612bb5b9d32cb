import { createHash } from 'node:crypto'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { addClusterMetrics, type ClusterControl, NO_QUORUM } from '../cluster.js'
import type { Following } from '../following.js'
import type { FrontDoor } from '../front-door/front-door.js'
import { bearerToken, callerOf } from '../http/caller.js'
import type { Monitor } from './monitor.js'
import { createRegistry, freeDiskBytes } from './prometheus.js'

const STUCK_COMMIT_MS = 5000
const MIN_FREE_BYTES = 64 * 1024 * 1024

/** Who may read the metrics. */
export interface ScraperRules {
  readonly door: FrontDoor
  readonly sandbox: boolean
  readonly scrapeTokenSha256?: string | undefined
}

export interface MonitoringRouteOptions extends ScraperRules {
  readonly monitor: Monitor
  readonly cluster?: ClusterControl | undefined
  readonly following?: Following | undefined
  isStopping(): boolean
}

/** Counts of orders would show an agent what is happening in a closed call. */
export function checkScraper(request: FastifyRequest, options: ScraperRules): void {
  if (options.sandbox) return
  const token = bearerToken(request)
  const digest = token && createHash('sha256').update(token).digest('hex')
  if (digest && digest === options.scrapeTokenSha256?.toLowerCase()) return
  callerOf(options.door, request, ['operator'])
}

async function whyNotReady(options: MonitoringRouteOptions): Promise<string | undefined> {
  const { meter, dataDirectory } = options.monitor.options
  if (options.isStopping()) return 'The venue is stopping'
  const lacksQuorum = options.cluster?.status().quorum === false ? NO_QUORUM : undefined
  const fault = options.following ? options.following.staleness() : lacksQuorum
  if (fault !== undefined) return fault
  if (meter.commitAgeMs > STUCK_COMMIT_MS) return 'The journal is not answering'
  if ((await freeDiskBytes(dataDirectory)) < MIN_FREE_BYTES) return 'The disk is nearly full'
  return undefined
}

/** None of these waits for the journal, so they can tell of a disk that is stuck. */
export function addMonitoringRoutes(app: FastifyInstance, options: MonitoringRouteOptions): void {
  const registry = createRegistry(options.monitor)
  const { cluster } = options
  if (cluster !== undefined) addClusterMetrics(registry, cluster)
  app.get('/healthz', () => ({ status: 'alive' }))
  app.get('/readyz', async (_request, reply) => {
    const message = await whyNotReady(options)
    const role = cluster?.status().role
    return message === undefined
      ? { status: 'ready', role }
      : reply.code(503).send({ status: 'not_ready', role, message })
  })
  app.get('/metrics', async (request, reply) => {
    checkScraper(request, options)
    return reply.type(registry.contentType).send(await registry.metrics())
  })
}
