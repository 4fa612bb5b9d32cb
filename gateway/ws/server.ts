import type { Sites } from '../front-door/sites.js'
import type { TlsMaterial } from '../front-door/tls.js'
import type { WsGateway } from './gateway.js'
import type { Listener } from './listener.js'
import { nativeListener } from './native-listener.js'
import { listenWithNode } from './node-listener.js'

const TICK_MS = 100
/** A frame up to this many times too long is read, so that its sender can be told the limit. */
const READ_FACTOR = 2

export interface WsServerOptions {
  readonly host: string
  readonly port: number
  readonly tls: TlsMaterial | undefined
  readonly sites: Sites
  /** Uses `ws` even where uWebSockets.js would load. */
  readonly portable: boolean
}

/** Serves the gateway, and drives its timers. Closing logs everyone out first. */
export async function listenWs(gateway: WsGateway, options: WsServerOptions): Promise<Listener> {
  const { limits, log } = gateway.options
  const native = options.portable ? undefined : nativeListener()
  const listener = await (native ?? listenWithNode)({
    ...options,
    maxPayloadBytes: READ_FACTOR * limits.maxMessageBytes,
    handshakeTimeoutMs: limits.logonTimeoutMs,
    refusal: (headers) => options.sites.refusal(headers),
    accept: (transport, remote) => gateway.accept(transport, remote),
    onError: (err) => log.error({ err }, 'A WebSocket connection could not be accepted'),
  })
  log.info({ library: native ? 'uWebSockets.js' : 'ws' }, 'Serving WebSocket')
  // After a stall, input that is waiting is read first, so that its sender is not taken for dead.
  const timer = setInterval(() => setImmediate(() => gateway.tick()), TICK_MS)
  return {
    port: listener.port,
    async close() {
      clearInterval(timer)
      await gateway.stop()
      await listener.close()
    },
  }
}
