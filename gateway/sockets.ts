import type { Server, Socket } from 'node:net'
import type { Logger } from 'pino'

/**
 * Gives the server's open sockets, as they come and go. One that would pass the limit is closed
 * unread, so those that are already in lose nothing.
 */
export function limitSockets(
  server: Server,
  maxConnections: number,
  log: Pick<Logger, 'warn'>,
): Set<Socket> {
  const sockets = new Set<Socket>()
  server.maxConnections = maxConnections
  server.on('connection', (socket) => {
    sockets.add(socket.once('close', () => sockets.delete(socket)))
  })
  server.on('drop', (dropped) => {
    const where = { address: dropped?.remoteAddress, port: dropped?.localPort }
    log.warn(where, `A connection was refused: limits.maxConnections is ${maxConnections}`)
  })
  return sockets
}
