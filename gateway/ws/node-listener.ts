// WebSocket on the `ws` library, which runs wherever Node does.
import { once } from 'node:events'
import { createServer, type RequestListener, type Server } from 'node:http'
import { createServer as createSecureServer } from 'node:https'
import type { AddressInfo, Socket } from 'node:net'
import { type WebSocket, WebSocketServer } from 'ws'
import type { Sink } from '../outbox.js'
import { LINGER_MS, type Listen, type ListenerOptions } from './listener.js'
import { NORMAL_CLOSURE, NOT_A_PAGE } from './listener.js'

class NodeTransport implements Sink {
  constructor(private readonly socket: WebSocket) {}

  get unsentBytes(): number {
    return this.socket.bufferedAmount
  }

  write(bytes: Buffer): void {
    this.socket.send(bytes)
  }

  end(): void {
    this.socket.close(NORMAL_CLOSURE)
    const timer = setTimeout(() => this.socket.terminate(), LINGER_MS).unref()
    this.socket.once('close', () => clearTimeout(timer))
  }

  destroy(): void {
    this.socket.terminate()
  }
}

function httpServer({ tls, handshakeTimeoutMs }: ListenerOptions): Server {
  const refuse: RequestListener = (_request, response) => {
    response.writeHead(426, { connection: 'close' }).end(NOT_A_PAGE)
  }
  const timeouts = {
    headersTimeout: handshakeTimeoutMs,
    requestTimeout: handshakeTimeoutMs,
    connectionsCheckingInterval: Math.min(1000, handshakeTimeoutMs),
  }
  if (tls === undefined) return createServer(timeouts, refuse)
  const { key, cert } = tls
  return createSecureServer(
    { ...timeouts, key, cert, handshakeTimeout: handshakeTimeoutMs },
    refuse,
  )
}

export const listenWithNode: Listen = async (options) => {
  const server = httpServer(options).setTimeout(options.handshakeTimeoutMs)
  const upgrader = new WebSocketServer({
    noServer: true,
    maxPayload: options.maxPayloadBytes,
    verifyClient: ({ req }, decide) => {
      const refusal = options.refusal(req.headers)
      decide(refusal === undefined, 403, refusal, { 'Content-Type': 'text/plain' })
    },
  })
  server.on('upgrade', (request, stream: Socket, head) => {
    upgrader.handleUpgrade(request, stream, head, (socket) => {
      const transport = new NodeTransport(socket)
      const peer = options.accept(transport, stream.remoteAddress ?? '')
      stream.on('drain', () => peer.drained())
      socket.on('message', (frame: Buffer, isBinary) => peer.receive(frame, isBinary))
      socket.on('ping', () => peer.pinged()).on('pong', () => peer.pinged())
      socket.on('close', () => peer.disconnected())
      socket.on('error', () => {
        peer.disconnected()
        transport.end()
      })
    })
  })
  await once(server.listen(options.port, options.host), 'listening')
  server.on('error', options.onError)
  return {
    port: (server.address() as AddressInfo).port,
    async close() {
      const closed = new Promise((resolve) => server.close(resolve))
      server.closeAllConnections()
      await closed
    },
  }
}
