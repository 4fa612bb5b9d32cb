import type { FastifyInstance } from 'fastify'
import type { Logger } from 'pino'
import type { FixGateway } from '../../gateway/fix/gateway.js'
import { listenFix } from '../../gateway/fix/server.js'
import type { FrontDoor } from '../../gateway/front-door/front-door.js'
import { serverOptions } from '../../gateway/front-door/tls.js'
import { listenHttp } from '../../gateway/http/server.js'
import type { WsGateway } from '../../gateway/ws/gateway.js'
import { listenWs } from '../../gateway/ws/server.js'
import type { VenuePlan } from './plan.js'

interface Server {
  readonly port: number
  close(): Promise<void>
}

/** The ports that a node has opened. Each `listen` gives the number that it got. */
export class Servers {
  isClosing = false
  private readonly listening: Server[] = []
  private wsPort: number

  constructor(
    private readonly plan: VenuePlan,
    private readonly door: FrontDoor,
    private readonly log: Logger,
  ) {
    this.wsPort = plan.ports.ws
  }

  listenFix(gateway: FixGateway): Promise<number> {
    const { host, ports, limits } = this.plan
    const tls = this.door.tls && serverOptions(this.door.tls, limits.logonTimeoutMs)
    return this.keep('fix', listenFix(gateway, { host, port: ports.fix }, tls))
  }

  async listenWs(gateway: WsGateway): Promise<number> {
    const { host, ports } = this.plan
    const { tls, sites } = this.door
    const portable = process.env.CIERZO_WEBSOCKET === 'ws'
    const options = { host, port: ports.ws, tls, sites, portable }
    this.wsPort = await this.keep('ws', listenWs(gateway, options))
    return this.wsPort
  }

  /** Call it last, since it tells clients where the WebSocket is. */
  listenHttp(
    durable: () => Promise<void>,
    addRoutes: (app: FastifyInstance) => void,
  ): Promise<number> {
    const { door, log, wsPort } = this
    const { host, ports, limits, behindTlsProxy, wsUrl } = this.plan
    const options = { host, limits, behindTlsProxy, door, log, durable, wsPort, wsUrl }
    return this.keep('http', listenHttp({ ...options, port: ports.http }, addRoutes))
  }

  /** Lets no one else in, and logs everyone out. */
  async close(): Promise<void> {
    this.isClosing = true
    this.door.close()
    await Promise.all(this.listening.map((server) => server.close()))
  }

  private async keep(name: keyof VenuePlan['ports'], opening: Promise<Server>): Promise<number> {
    try {
      const server = await opening
      this.listening.push(server)
      return server.port
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error
      const advice = `Choose another with --${name}-port; 0 picks a free one.`
      throw new Error(`Port ${this.plan.ports[name]} is in use. ${advice}`, { cause: error })
    }
  }
}
