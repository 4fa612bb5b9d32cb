import { once } from 'node:events'
import { type AddressInfo, createServer, type Socket } from 'node:net'
import type { Transport } from '../outbox.js'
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
  const peer = gateway.accept(new SocketTransport(socket), remote)
  socket.on('data', (chunk: Buffer) => peer.receive(chunk))
  socket.on('end', () => peer.inputEnded())
  socket.on('drain', () => peer.drained())
  socket.on('error', () => peer.disconnected())
  socket.on('close', () => peer.disconnected())
}

/** Serves the gateway over TCP, and drives its timers. Port 0 picks a free one. */
export async function listenFix(
  gateway: FixGateway,
  address: { readonly host: string; readonly port: number },
): Promise<FixServer> {
  const server = createServer({ noDelay: true, allowHalfOpen: true }, (socket) =>
    serve(gateway, socket),
  )
  await once(server.listen(address.port, address.host), 'listening')
  server.on('error', (err) => gateway.log.error({ err }, 'A FIX connection could not be accepted'))
  // After a stall, input that is waiting is read first, so that its sender is not taken for dead.
  const timer = setInterval(() => setImmediate(() => gateway.tick()), TICK_MS)
  return {
    port: (server.address() as AddressInfo).port,
    async close() {
      clearInterval(timer)
      await Promise.all([new Promise((resolve) => server.close(resolve)), gateway.stop()])
    },
  }
}
