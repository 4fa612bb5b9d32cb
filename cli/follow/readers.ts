import type { Logger } from 'pino'
import type { ConnectionSummary } from '../../gateway/access.js'
import { mountApi } from '../../gateway/api/mount.js'
import { Operations } from '../../gateway/operations.js'
import type { VenueServices } from '../../gateway/api/routes/venue.js'
import { Feed } from '../../gateway/feed/feed.js'
import { guardFollower } from '../../gateway/following.js'
import { ListedLogins } from '../../gateway/front-door/logins.js'
import { MarketLogins } from '../../gateway/front-door/market-logins.js'
import { listenHttp } from '../../gateway/http/server.js'
import { Meter } from '../../gateway/metrics/meter.js'
import { Monitor } from '../../gateway/metrics/monitor.js'
import { addMonitoringRoutes } from '../../gateway/metrics/routes.js'
import { WsGateway } from '../../gateway/ws/gateway.js'
import { listenWs } from '../../gateway/ws/server.js'
import { Documents } from '../../persistence/documents/documents.js'
import { History } from '../../persistence/history/history.js'
import { openFrontDoor } from '../serve/front-door.js'
import type { VenuePlan } from '../serve/plan.js'
import { explainListenError } from '../serve/venue.js'
import { LoginChanges } from './login-changes.js'
import type { Mirror } from './mirror.js'
import { FollowingSequencer } from './sequencer.js'

export interface Readers {
  readonly ports: { readonly wsPort: number; readonly httpPort: number }
  stop(): Promise<void>
}

/** Serves a follower's copy of the market. It has no FIX, whose sessions live in the journal. */
export async function serveReaders(plan: VenuePlan, mirror: Mirror, log: Logger): Promise<Readers> {
  const { host, ports, limits, behindTlsProxy, monitoring } = plan
  const { directory, journal, market, people } = mirror.node.data
  const sequencer = new FollowingSequencer(mirror.node.standby, plan.speed, (err) => {
    log.fatal({ err }, 'The follower cannot serve its readers')
    process.exit(1)
  })
  const durable = (): Promise<void> => new Promise((resolve) => sequencer.whenDurable(resolve))
  const history = new History(directory, journal.streams, durable)
  const documents = new Documents(directory, market)
  const meter = new Meter()
  const logins = new MarketLogins({
    market,
    listed: new ListedLogins(plan),
    names: plan.logins.map(({ login }) => login),
    checksCertificates: plan.tls !== undefined,
  })
  const door = openFrontDoor(plan, logins, undefined, log)
  const gateway = new WsGateway({
    sequencer,
    feed: new Feed(sequencer),
    agentStreams: journal.agentStreams,
    clock: Date,
    limits,
    log,
    following: mirror,
    authenticate: (login, token) => door.redeem(login, token),
  })
  door.onRevoked((login) => gateway.dropLogin(login))
  sequencer.join(new LoginChanges(logins))
  const connections = (): ConnectionSummary[] => gateway.list()
  const monitor = new Monitor({ ...monitoring, meter, dataDirectory: directory, log, connections })
  let stopping = false
  const servers: { close(): Promise<void> }[] = []
  const stop = async (): Promise<void> => {
    stopping = true
    door.close()
    await Promise.all(servers.map((server) => server.close()))
    await Promise.all([monitor.close(), history.close(), documents.close()])
  }
  try {
    monitor.start()
    const portable = process.env.CIERZO_WEBSOCKET === 'ws'
    const { tls, sites } = door
    const ws = await listenWs(gateway, { host, port: ports.ws, tls, sites, portable })
    servers.push(ws)
    const venue: VenueServices = {
      compId: plan.compId,
      wsPort: ws.port,
      wsUrl: plan.wsUrl,
      cluster: mirror,
      now: () => sequencer.now(),
      advanceTo: () => sequencer.submit(),
      connections,
    }
    const api = { door, log, limits, behindTlsProxy, durable, wsPort: ws.port, wsUrl: plan.wsUrl }
    const http = await listenHttp({ ...api, host, port: ports.http }, (app) => {
      guardFollower(app, mirror)
      addMonitoringRoutes(app, {
        cluster: mirror,
        following: mirror,
        monitor,
        door,
        sandbox: plan.settings.sandbox,
        scrapeTokenSha256: monitoring.scrapeTokenSha256,
        isStopping: () => stopping,
      })
      const services = { journal, history, documents, venue, logins, people, monitor }
      mountApi(app, { door, sequencer, operations: new Operations(sequencer), services })
    })
    servers.push(http)
    return { ports: { wsPort: ws.port, httpPort: http.port }, stop }
  } catch (error) {
    await stop()
    throw explainListenError(error, plan)
  }
}
