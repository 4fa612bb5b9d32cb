import type { FastifyInstance } from 'fastify'
import type { Logger } from 'pino'
import { Registry } from 'prom-client'
import { addClusterMetrics, type ClusterControl, NO_QUORUM } from './cluster.js'
import { callerOf } from './http/caller.js'
import { HttpError } from './http/errors.js'
import { checkScraper, type ScraperRules } from './metrics/routes.js'

export interface StandbyRouteOptions extends ScraperRules {
  readonly node: ClusterControl
  readonly compId: string
  readonly log: Logger
}

/** All that a standby answers: how it is, and an operator's order to take over. */
export function addStandbyRoutes(app: FastifyInstance, options: StandbyRouteOptions): void {
  const { node, door, sandbox, compId, log } = options
  const registry = new Registry()
  addClusterMetrics(registry, node)
  app.get('/healthz', () => ({ status: 'alive' }))
  // Never ready, so that a load balancer sends traders to the primary alone.
  app.get('/readyz', (_request, reply) => {
    const message = node.status().quorum ? 'This node is a standby' : NO_QUORUM
    return reply.code(503).send({ status: 'not_ready', role: 'standby', message })
  })
  app.get('/metrics', async (request, reply) => {
    checkScraper(request, options)
    return reply.type(registry.contentType).send(await registry.metrics())
  })
  // `cierzo admin` asks this first, to learn whether it needs a password.
  app.get('/v1/venue', () => ({ sandbox, compId }))
  app.get('/v1/cluster', (request) => {
    callerOf(door, request, ['operator'])
    return node.status()
  })
  app.post('/v1/cluster/promote', (request) => {
    const { login, readOnly } = callerOf(door, request, ['operator'])
    if (readOnly) throw new HttpError(403, 'not_authorised', 'This login may only read')
    log.warn({ login }, 'An operator has told this node to take over')
    node.promote()
    return node.status()
  })
}
