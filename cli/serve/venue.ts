import type { Logger } from 'pino'
import type { ConnectionSummary } from '../../gateway/access.js'
import { mountApi } from '../../gateway/api/mount.js'
import { Operations } from '../../gateway/operations.js'
import type { VenueServices } from '../../gateway/api/routes/venue.js'
import { refuseWhileCongested } from '../../gateway/cluster.js'
import { Feed } from '../../gateway/feed/feed.js'
import { FixGateway } from '../../gateway/fix/gateway.js'
import { listenFix } from '../../gateway/fix/server.js'
import { ListedLogins, type LoginDirectory } from '../../gateway/front-door/logins.js'
import { MarketLogins } from '../../gateway/front-door/market-logins.js'
import { serverOptions } from '../../gateway/front-door/tls.js'
import { listenHttp } from '../../gateway/http/server.js'
import { Monitor } from '../../gateway/metrics/monitor.js'
import { addMonitoringRoutes } from '../../gateway/metrics/routes.js'
import { WsGateway } from '../../gateway/ws/gateway.js'
import { listenWs } from '../../gateway/ws/server.js'
import { openDocuments } from './documents.js'
import type { ClusterNode } from './cluster/node.js'
import { Engine } from './engine.js'
import { openFrontDoor } from './front-door.js'
import type { VenuePlan } from './plan.js'

export interface RunningVenue {
  readonly engine: Engine
  readonly ports: { readonly fixPort: number; readonly wsPort: number; readonly httpPort: number }
  /** Logs everyone out, stores what is left, and frees the data directory. */
  stop(): Promise<void>
}

export function explainListenError(error: unknown, { ports }: VenuePlan): unknown {
  const { code, port } = error as NodeJS.ErrnoException & { port?: number }
  if (code !== 'EADDRINUSE') return error
  const name = Object.entries(ports).find(([, number]) => number === port)?.[0] ?? 'fix'
  return new Error(
    `Port ${port} is in use. Choose another with --${name}-port; 0 picks a free one.`,
  )
}

/** Reports are kept for a login from the moment it exists, even if it has never logged on. */
function keepEnrolled(gateway: FixGateway, logins: MarketLogins): void {
  const enrol = (login: string): void => {
    const record = logins.find(login)
    if (record !== undefined) gateway.enrol(record.revoked ? { ...record, agents: [] } : record)
  }
  for (const { login } of logins.all()) enrol(login)
  logins.watch((login) => {
    gateway.dismiss(login, 'not_authorised: The login has changed')
    enrol(login)
  })
}

export async function startVenue(
  plan: VenuePlan,
  log: Logger,
  listed: LoginDirectory = new ListedLogins(plan),
  cluster?: ClusterNode,
): Promise<RunningVenue> {
  const engine = await Engine.open(plan, log, cluster?.data)
  const { sequencer, meter } = engine
  const feed = new Feed(sequencer)
  const operations = new Operations(sequencer)
  const logins = new MarketLogins({
    market: sequencer.market,
    listed,
    names: plan.logins.map(({ login }) => login),
    checksCertificates: plan.tls !== undefined,
  })
  const door = openFrontDoor(plan, logins, sequencer, log)
  const gateway = new FixGateway({
    sequencer,
    operations,
    feed,
    streams: engine.journal.streams,
    clock: Date,
    limits: plan.limits,
    compId: plan.compId,
    log,
    meter: meter.gateway('fix'),
    authenticate: (credentials) => door.authenticate(credentials),
  })
  keepEnrolled(gateway, logins)
  const wsGateway = new WsGateway({
    sequencer,
    feed,
    agentStreams: engine.journal.agentStreams,
    clock: Date,
    limits: plan.limits,
    log,
    meter: meter.gateway('ws'),
    authenticate: (login, token) => door.redeem(login, token),
  })
  door.onRevoked((login) => wsGateway.dropLogin(login))
  const connections = (): ConnectionSummary[] => [...gateway.list(), ...wsGateway.list()]
  const dataDirectory = engine.directory
  const monitor = new Monitor({ ...plan.monitoring, meter, dataDirectory, log, connections })
  let invoicing: ReturnType<typeof openDocuments> | undefined
  let stopping = false
  const servers: { close(): Promise<void> }[] = []
  const stop = async (): Promise<void> => {
    stopping = true
    door.close()
    await Promise.all(servers.map((server) => server.close()))
    await monitor.close()
    await invoicing?.close()
    await engine.close()
  }
  try {
    engine.start(cluster?.isTakeover ? cluster.settings.reviewSeconds : 0)
    await engine.durable()
    monitor.start()
    const { host, ports, limits, behindTlsProxy } = plan
    const tls = door.tls && serverOptions(door.tls, limits.logonTimeoutMs)
    const fix = await listenFix(gateway, { host, port: ports.fix }, tls)
    servers.push(fix)
    const portable = process.env.CIERZO_WEBSOCKET === 'ws'
    const ws = await listenWs(wsGateway, {
      host,
      port: ports.ws,
      tls: door.tls,
      sites: door.sites,
      portable,
    })
    servers.push(ws)
    const durable = (): Promise<void> => engine.durable()
    const api = { door, log, limits, behindTlsProxy, durable, wsPort: ws.port, wsUrl: plan.wsUrl }
    const venue: VenueServices = {
      compId: plan.compId,
      fixPort: fix.port,
      wsPort: ws.port,
      wsUrl: plan.wsUrl,
      now: () => sequencer.now(),
      advanceTo: (time) => engine.advanceTo(time),
      connections,
      cluster,
    }
    const { history } = engine
    invoicing = openDocuments(plan, engine, log)
    const { documents } = invoicing
    const http = await listenHttp({ ...api, host, port: ports.http }, (app) => {
      if (cluster) refuseWhileCongested(app, sequencer)
      addMonitoringRoutes(app, {
        cluster,
        monitor,
        door,
        sandbox: plan.settings.sandbox,
        scrapeTokenSha256: plan.monitoring.scrapeTokenSha256,
        isStopping: () => stopping,
      })
      mountApi(app, {
        door,
        sequencer,
        operations,
        services: {
          journal: engine.journal,
          history,
          documents,
          venue,
          logins,
          people: engine.people,
          monitor,
        },
      })
    })
    servers.push(http)
    return { engine, ports: { fixPort: fix.port, wsPort: ws.port, httpPort: http.port }, stop }
  } catch (error) {
    await stop()
    throw explainListenError(error, plan)
  }
}
