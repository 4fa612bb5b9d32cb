// WebSocket on uWebSockets.js, where its native build loads.
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { type AddressInfo, createServer } from 'node:net'
import type * as Uws from '@trufflesuite/uws-js-unofficial'
import type { Sink } from '../outbox.js'
import type { Peer } from './connection.js'
import { type Listen, type ListenerOptions, NORMAL_CLOSURE, NOT_A_PAGE } from './listener.js'

/** Without this option a second venue could listen on the same port, and take half the clients. */
const EXCLUSIVE_PORT = 1
/** Another program may take a port between Node's try and the library's. */
const BIND_ATTEMPTS = 5

interface Attachment {
  transport: NativeTransport
  peer: Peer
}

/** The library's types lack this form of `listen`. */
type ListenOnHost = (
  host: string,
  port: number,
  option: number,
  done: (socket: Uws.us_listen_socket | false) => void,
) => void

/** The library throws if a closed socket is touched, so it is forgotten on closing. */
class NativeTransport implements Sink {
  constructor(public socket: Uws.WebSocket<Attachment> | undefined) {}

  get unsentBytes(): number {
    return this.socket?.getBufferedAmount() ?? 0
  }

  write(bytes: Buffer): void {
    this.socket?.send(bytes, true)
  }

  end(): void {
    this.socket?.end(NORMAL_CLOSURE)
  }

  destroy(): void {
    this.socket?.close()
  }
}

function behaviour(options: ListenerOptions): Uws.WebSocketBehavior<Attachment> {
  return {
    maxPayloadLength: options.maxPayloadBytes,
    // The gateway has its own limits for both. Past this one the library would drop messages.
    maxBackpressure: 0,
    idleTimeout: 0,
    sendPingsAutomatically: false,
    upgrade(response, request, context) {
      const header = (name: string): string => request.getHeader(name)
      const refusal = options.refusal({ host: header('host'), origin: header('origin') })
      if (refusal !== undefined)
        return void response.writeStatus('403 Forbidden').end(refusal, true)
      response.upgrade(
        {},
        header('sec-websocket-key'),
        header('sec-websocket-protocol'),
        '',
        context,
      )
    },
    open(socket) {
      const transport = new NativeTransport(socket)
      const remote = Buffer.from(socket.getRemoteAddressAsText()).toString()
      Object.assign(socket.getUserData(), { transport, peer: options.accept(transport, remote) })
    },
    message: (socket, frame, isBinary) =>
      socket.getUserData().peer.receive(Buffer.from(frame), isBinary),
    ping: (socket) => socket.getUserData().peer.pinged(),
    pong: (socket) => socket.getUserData().peer.pinged(),
    drain: (socket) => socket.getUserData().peer.drained(),
    close(socket) {
      const { transport, peer } = socket.getUserData()
      transport.socket = undefined
      peer.disconnected()
    },
  }
}

/** A port that Node could listen on a moment ago. It rejects with the reason if there is none. */
async function tryWithNode(host: string, port: number): Promise<number> {
  const probe = createServer((socket) => socket.destroy())
  await once(probe.listen(port, host), 'listening')
  const found = (probe.address() as AddressInfo).port
  await once(probe.close(), 'close')
  return found
}

/**
 * Node tries first, because the library does not say why it cannot listen. Nor may the library pick
 * a port: it then leaves out SO_REUSEADDR, and a restart could not have that port for a minute.
 */
async function bind(
  app: Uws.TemplatedApp,
  options: ListenerOptions,
): Promise<Uws.us_listen_socket> {
  const { host } = options
  for (let attempt = 0; attempt < BIND_ATTEMPTS; attempt++) {
    const port = await tryWithNode(host, options.port)
    const socket = await new Promise<Uws.us_listen_socket | false>((resolve) =>
      (app.listen as unknown as ListenOnHost).call(app, host, port, EXCLUSIVE_PORT, resolve),
    )
    if (socket) return socket
  }
  throw new Error(`uWebSockets.js cannot listen on ${host}:${options.port}.`)
}

async function listen(uws: typeof Uws, options: ListenerOptions): ReturnType<Listen> {
  const { tls } = options
  const files = tls && { key_file_name: tls.keyFile, cert_file_name: tls.certFile }
  const app = files ? uws.SSLApp(files) : uws.App()
  app.ws('/*', behaviour(options))
  app.any(
    '/*',
    (response) => void response.writeStatus('426 Upgrade Required').end(NOT_A_PAGE, true),
  )
  const socket = await bind(app, options)
  return {
    port: uws.us_socket_local_port(socket),
    close: async () => void (app as typeof app & { close(): void }).close(),
  }
}

/**
 * Gives nothing where there is no native build. The binary is loaded by name, since the package's
 * own entry point would fall back to an incomplete imitation.
 */
export function nativeListener(): Listen | undefined {
  const build = `uws_${process.platform}_${process.arch}_${process.versions.modules}.node`
  try {
    const load = createRequire(import.meta.url)
    const uws = load(`@trufflesuite/uws-js-unofficial/binaries/${build}`) as typeof Uws
    return (options) => listen(uws, options)
  } catch {
    return undefined
  }
}
