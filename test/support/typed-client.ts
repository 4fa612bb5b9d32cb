import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { Client } from 'cierzo/client'
import { decodeServerFrame, encodeServerFrame } from '../../proto/wire/frames.js'
import { WebSocket, WebSocketServer } from 'ws'

export const PRODUCT = 'GMES 2703'

export const urlOf = (venue) => `http://127.0.0.1:${venue.httpPort}`

/** A connected client, which keeps its `events` and `states`. */
export async function trader(t, venue, login, options = {}) {
  const client = Object.assign(new Client({ url: urlOf(venue), login, ...options }), {
    events: [],
    states: [],
  })
  client.on('event', (event) => client.events.push(event))
  client.on('state', (state, cause) =>
    client.states.push(cause ? `${state} ${cause.reason}` : state),
  )
  t.teardown(() => client.close())
  await client.connect()
  return client
}

export const buy = (quantity, price, more = {}) => ({
  product: PRODUCT,
  side: 'buy',
  quantity,
  price,
  ...more,
})
export const sell = (quantity, price, more = {}) => buy(quantity, price, { side: 'sell', ...more })

/** `ok`, or the word that the request was refused with. */
export const outcome = (request) =>
  request.then(
    () => 'ok',
    (error) => error.reason ?? error,
  )

export async function until(holds) {
  for (const start = Date.now(); !holds(); await sleep(5)) {
    if (Date.now() - start > 25_000) throw new Error(`Never came true: ${holds}`)
  }
}

/** A bad network before the venue's WebSocket port. `up()` and `down(message)` say what passes. */
export async function startRelay(t, venue) {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 })
  await once(server, 'listening')
  const relay = {
    wsUrl: `ws://127.0.0.1:${server.address().port}`,
    up: () => true,
    down: () => true,
    cut: () => server.clients.forEach((socket) => socket.terminate()),
  }
  server.on('connection', (near) => {
    const far = new WebSocket(`ws://127.0.0.1:${venue.wsPort}`).on('error', () => near.terminate())
    near.pause()
    far.on('open', () => near.resume())
    near.on('message', (bytes) => relay.up() && far.send(bytes))
    far.on('message', (bytes) => {
      const messages = decodeServerFrame(bytes).messages.filter((message) => relay.down(message))
      if (messages.length > 0) near.send(encodeServerFrame({ messages }))
    })
    near.on('close', () => far.terminate())
    far.on('close', () => near.close())
  })
  t.teardown(() => {
    relay.cut()
    server.close()
  })
  return relay
}

/** One port for a venue whose own ports change with each start. */
export async function startForwarder(t, portNow) {
  const server = createServer((near) => {
    const far = connect(portNow(), '127.0.0.1').on('error', () => near.destroy())
    near
      .on('error', () => far.destroy())
      .pipe(far)
      .pipe(near)
  })
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  t.teardown(() => void server.close())
  return server.address().port
}
