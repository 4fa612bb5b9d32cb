import type { FastifyInstance } from 'fastify'
import type { Logger } from 'pino'
import type { Sequencer } from '../../core/sequencer.js'
import type { Instant } from '../../core/units.js'
import type { ConnectionSummary } from '../../gateway/access.js'
import { mountApi } from '../../gateway/api/mount.js'
import { type ClusterControl, refuseWhileCongested } from '../../gateway/cluster.js'
import { Feed } from '../../gateway/feed/feed.js'
import { FixGateway } from '../../gateway/fix/gateway.js'
import { type Following, guardFollower } from '../../gateway/following.js'
import type { FrontDoor } from '../../gateway/front-door/front-door.js'
import type { Meter } from '../../gateway/metrics/meter.js'
import { Monitor } from '../../gateway/metrics/monitor.js'
import { addMonitoringRoutes } from '../../gateway/metrics/routes.js'
import { Operations } from '../../gateway/operations.js'
import { WsGateway } from '../../gateway/ws/gateway.js'
import type { Documents } from '../../persistence/documents/documents.js'
import type { History } from '../../persistence/history/history.js'
import type { Journal } from '../../persistence/journal.js'
import type { People } from '../../persistence/people.js'
import { openFrontDoor } from './front-door.js'
import type { VenuePlan } from './plan.js'
import { Servers } from './servers.js'
import { admitStandIn } from './stand-in.js'

/** The market that is served: a primary's engine, or a follower's copy. */
export interface ServedMarket {
  readonly directory: string
  readonly sequencer: Sequencer
  readonly journal: Journal
  readonly history: History
  readonly people: People
  readonly meter: Meter
  durable(): Promise<void>
  advanceTo(time: Instant): void
}

/** A node's place in its cluster. A lone venue has neither. */
interface Place {
  readonly cluster?: ClusterControl | undefined
  readonly following?: Following | undefined
}

export interface Ports {
  /** A follower has no FIX, whose sessions live in the journal. */
  readonly fixPort?: number
  readonly wsPort: number
  readonly httpPort: number
}

/** All that clients talk to. Make it before the market starts, so that it misses no report. */
export class Gateways {
  readonly door: FrontDoor
  private readonly feed: Feed
  private readonly operations: Operations
  private readonly fix: FixGateway | undefined
  private readonly ws: WsGateway
  private readonly monitor: Monitor
  private readonly servers: Servers

  constructor(
    private readonly plan: VenuePlan,
    private readonly served: ServedMarket,
    private readonly log: Logger,
    private readonly place: Place,
  ) {
    const { sequencer, meter, directory: dataDirectory } = served
    const isPrimary = place.following === undefined
    const admit = (agent: string): void => admitStandIn(sequencer, agent)
    this.door = openFrontDoor(plan, sequencer.market, log, isPrimary ? admit : undefined)
    this.feed = new Feed(sequencer)
    this.operations = new Operations(sequencer)
    this.fix = isPrimary ? this.openFix() : undefined
    this.ws = this.openWs()
    const connections = (): ConnectionSummary[] => this.connections()
    this.monitor = new Monitor({ ...plan.monitoring, meter, dataDirectory, log, connections })
    this.servers = new Servers(plan, this.door, log)
  }

  async listen(documents: Documents): Promise<Ports> {
    const { servers, fix, served } = this
    this.monitor.start()
    const trading = {
      ...(fix && { fixPort: await servers.listenFix(fix) }),
      wsPort: await servers.listenWs(this.ws),
    }
    const httpPort = await servers.listenHttp(
      () => served.durable(),
      (app) => {
        this.addNodeRoutes(app)
        this.addApi(app, trading, documents)
      },
    )
    return { ...trading, httpPort }
  }

  /** Logs everyone out. It may be called though `listen` failed. */
  async close(): Promise<void> {
    await this.servers.close()
    await this.monitor.close()
  }

  private openFix(): FixGateway {
    const { plan, served, door } = this
    const gateway = new FixGateway({
      sequencer: served.sequencer,
      operations: this.operations,
      feed: this.feed,
      streams: served.journal.streams,
      clock: Date,
      limits: plan.limits,
      compId: plan.compId,
      log: this.log,
      meter: served.meter.gateway('fix'),
      authenticate: (credentials) => door.authenticate(credentials),
    })
    // Reports are kept for a login from the moment it exists, even if it has never logged on.
    const enrol = (login: string): void => {
      const record = door.logins.find(login)
      if (record !== undefined) gateway.enrol(record.revoked ? { ...record, agents: [] } : record)
    }
    for (const { login } of door.logins.all()) enrol(login)
    door.logins.watch((login) => {
      gateway.dismiss(login, 'not_authorised: The login has changed')
      enrol(login)
    })
    return gateway
  }

  private openWs(): WsGateway {
    const { served, door } = this
    const { following } = this.place
    const gateway = new WsGateway({
      sequencer: served.sequencer,
      feed: this.feed,
      agentStreams: served.journal.agentStreams,
      clock: Date,
      limits: this.plan.limits,
      log: this.log,
      meter: served.meter.gateway('ws'),
      ...(following && { following }),
      authenticate: (login, token) => door.redeem(login, token),
    })
    door.logins.watch((login) => gateway.dropLogin(login))
    return gateway
  }

  private connections(): ConnectionSummary[] {
    return [...(this.fix?.list() ?? []), ...this.ws.list()]
  }

  /** The guards of a cluster's node, and health and metrics. */
  private addNodeRoutes(app: FastifyInstance): void {
    const { plan, place } = this
    if (place.following) guardFollower(app, place.following)
    else if (place.cluster) refuseWhileCongested(app, this.served.sequencer)
    addMonitoringRoutes(app, {
      ...place,
      monitor: this.monitor,
      door: this.door,
      sandbox: plan.settings.sandbox,
      scrapeTokenSha256: plan.monitoring.scrapeTokenSha256,
      isStopping: () => this.servers.isClosing,
    })
  }

  private addApi(app: FastifyInstance, ports: Omit<Ports, 'httpPort'>, documents: Documents): void {
    const { plan, served, door, operations, monitor } = this
    const { sequencer, journal, history, people } = served
    const venue = {
      ...ports,
      compId: plan.compId,
      wsUrl: plan.wsUrl,
      cluster: this.place.cluster,
      now: () => sequencer.now(),
      advanceTo: (time: Instant) => served.advanceTo(time),
      connections: () => this.connections(),
    }
    const services = { journal, history, documents, venue, logins: door.logins, people, monitor }
    mountApi(app, { door, sequencer, operations, services })
  }
}
