import { once } from 'node:events'
import { type AddressInfo, createServer, type Server, type Socket } from 'node:net'
import { createServer as createTlsServer, type TlsOptions } from 'node:tls'
import { clientOf } from '../front-door/tls.js'
import type { Transport } from '../outbox.js'
import { limitSockets } from '../sockets.js'
import type { FixGateway } from './gateway.js'

const TICK_MS = 100
/** How long a client has to read our last words and close its end. */
const LINGER_MS = 2000

export interface FixServer {
  readonly port: number
  /** Stops listening, logs everyone out, and resolves when every socket has closed. */
  close(): Promise<void>
}

class SocketTransport implements Transport {
  constructor(private readonly socket: Socket) {}

  get unsentBytes(): number {
    // A socket whose write has failed forgets its queue, but those bytes did not go.
    return this.socket.writableLength || (this.socket.errored === null ? 0 : 1)
  }

  write(bytes: Buffer): void {
    this.socket.write(bytes)
  }

  end(): void {
    // Closing with input unread would reset the connection, and could discard the Logout.
    this.socket.resume().end()
    const timer = setTimeout(() => this.socket.destroy(), LINGER_MS).unref()
    this.socket.once('close', () => clearTimeout(timer))
  }

  destroy(): void {
    this.socket.destroy()
  }

  pause(): void {
    this.socket.pause()
  }

  resume(): void {
    this.socket.resume()
  }
}

function serve(gateway: FixGateway, socket: Socket): void {
  const remote = `${socket.remoteAddress}:${socket.remotePort}`
  const peer = gateway.accept(new SocketTransport(socket), remote, clientOf(socket))
  socket.on('data', (chunk: Buffer) => peer.receive(chunk))
  socket.on('end', () => peer.inputEnded())
  socket.on('drain', () => peer.drained())
  socket.on('error', () => peer.disconnected())
  socket.on('close', () => peer.disconnected())
}

function createSecureServer(gateway: FixGateway, tls: TlsOptions): Server {
  const { log } = gateway.options
  const server = createTlsServer({ ...tls, noDelay: true }, (socket) => {
    // Only now, or a client that hung up during the handshake would be kept.
    socket.allowHalfOpen = true
    serve(gateway, socket)
  })
  // Node reports a handshake that has timed out, but leaves its socket open.
  return server.on('tlsClientError', (error: NodeJS.ErrnoException, socket) => {
    log.info({ address: socket.remoteAddress, why: error.code }, 'A TLS handshake failed')
    socket.destroy()
  })
}

/** Serves the gateway over TCP or TLS, and drives its timers. Port 0 picks a free one. */
export async function listenFix(
  gateway: FixGateway,
  address: { readonly host: string; readonly port: number },
  tls?: TlsOptions,
): Promise<FixServer> {
  const server = tls
    ? createSecureServer(gateway, tls)
    : createServer({ noDelay: true, allowHalfOpen: true }, (socket) => serve(gateway, socket))
  const { limits, log } = gateway.options
  const sockets = limitSockets(server, limits.maxConnections, log)
  await once(server.listen(address.port, address.host), 'listening')
  server.on('error', (err) => log.error({ err }, 'A FIX connection could not be accepted'))
  // After a stall, input that is waiting is read first, so that its sender is not taken for dead.
  const timer = setInterval(() => setImmediate(() => gateway.tick()), TICK_MS)
  return {
    port: (server.address() as AddressInfo).port,
    async close() {
      clearInterval(timer)
      const closed = new Promise((resolve) => server.close(resolve))
      await gateway.stop()
      // The gateway knows nothing of those that are still in their handshake.
      const linger = setTimeout(() => sockets.forEach((socket) => socket.destroy()), LINGER_MS)
      await closed
      clearTimeout(linger)
    },
  }
}
