import type { Logger } from 'pino'
import { Registry } from 'prom-client'
import { addClusterMetrics, NO_QUORUM } from '../../../gateway/cluster.js'
import { ListedLogins } from '../../../gateway/front-door/logins.js'
import { MarketLogins } from '../../../gateway/front-door/market-logins.js'
import { callerOf } from '../../../gateway/http/caller.js'
import { HttpError } from '../../../gateway/http/errors.js'
import { listenHttp } from '../../../gateway/http/server.js'
import { checkScraper } from '../../../gateway/metrics/routes.js'
import { openFrontDoor } from '../front-door.js'
import type { VenuePlan } from '../plan.js'
import type { ClusterNode } from './node.js'

export interface StandbyServer {
  readonly ports: { readonly httpPort: number }
  close(): Promise<void>
}

/** What a standby serves. It is closed before the node listens as the primary. */
export async function serveStandby(
  plan: VenuePlan,
  node: ClusterNode,
  log: Logger,
): Promise<StandbyServer> {
  const logins = new MarketLogins({
    market: node.data.market,
    listed: new ListedLogins(plan),
    names: plan.logins.map(({ login }) => login),
    checksCertificates: plan.tls !== undefined,
  })
  const door = openFrontDoor(plan, logins, undefined, log)
  const registry = new Registry()
  addClusterMetrics(registry, node)
  const { host, limits, behindTlsProxy, ports } = plan
  const durable = (): Promise<void> => Promise.resolve()
  const options = {
    door,
    log,
    limits,
    behindTlsProxy,
    durable,
    wsPort: ports.ws,
    wsUrl: plan.wsUrl,
    host,
  }
  const http = await listenHttp({ ...options, port: ports.http }, (app) => {
    app.get('/healthz', () => ({ status: 'alive' }))
    // Never ready, so that a load balancer sends traders to the primary alone.
    app.get('/readyz', (_request, reply) => {
      const message = node.status().quorum ? 'This node is a standby' : NO_QUORUM
      return reply.code(503).send({ status: 'not_ready', role: 'standby', message })
    })
    app.get('/metrics', async (request, reply) => {
      checkScraper(request, { ...plan.monitoring, door, sandbox: plan.settings.sandbox })
      return reply.type(registry.contentType).send(await registry.metrics())
    })
    // `cierzo admin` asks this first, to learn whether it needs a password.
    app.get('/v1/venue', () => ({ sandbox: plan.settings.sandbox, compId: plan.compId }))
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
  })
  return {
    ports: { httpPort: http.port },
    async close() {
      door.close()
      await http.close()
    },
  }
}
