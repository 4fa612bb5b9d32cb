import { once } from 'node:events'
import { connect, createServer } from 'node:net'

/**
 * A TCP proxy to each of these loopback ports. While it is cut nothing passes and nothing is
 * refused, as in a real partition. What was sent meanwhile arrives late, when it is mended.
 */
export async function layCable(ports) {
  const sockets = new Set()
  let isCut = false
  const pass = (from, to) => {
    sockets.add(from.setNoDelay())
    from.on('data', (bytes) => to.write(bytes))
    from.on('error', () => {})
    from.on('close', () => {
      sockets.delete(from)
      to.end()
    })
    if (isCut) from.pause()
  }
  const servers = ports.map((port) =>
    createServer((near) => {
      const far = connect(port, '127.0.0.1')
      pass(near, far)
      pass(far, near)
    }).listen(0, '127.0.0.1'),
  )
  await Promise.all(servers.map((server) => once(server, 'listening')))
  return {
    ports: servers.map((server) => server.address().port),
    cut() {
      isCut = true
      for (const socket of sockets) socket.pause()
    },
    mend() {
      isCut = false
      for (const socket of sockets) socket.resume()
    },
    close() {
      for (const server of servers) server.close()
      for (const socket of sockets) socket.destroy()
    },
  }
}
