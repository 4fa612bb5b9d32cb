import { once } from 'node:events'
import WebSocket from 'ws'
import { decodeServerFrame, encodeClientFrame } from '../../proto/wire/frames.js'

const PATIENCE_MS = 20_000
export const MARCH = 'GMES 2703'

/** A request for a simple order in March, at a price in euros. */
export function order(id, side, quantity, price, more = {}) {
  const terms = { side: side === 'buy' ? 1 : 2, quantity, price: Math.round(price * 1000) }
  return { order: { id, product: MARCH, ...terms, ...more } }
}

/** A message in a few words, after `#ref` if it is an answer. */
export function brief(message) {
  const answer = message.ref === 0 ? '' : `#${message.ref} `
  const body = message[message.body]
  if (message.body !== 'event') return `${answer}${message.body} ${body.reason ?? ''}`.trim()
  const event = body[body.body]
  const words = [
    `${body.agent}${body.sequence}`,
    body.body,
    event.order?.id ?? event.id ?? event.requestId,
    body.body === 'filled' && `${event.quantity} @ ${event.price}`,
    event.reason ?? event.refusal?.reason ?? event.text,
  ]
  return answer + words.filter(Boolean).join(' ')
}

/** A plain client on loopback. It numbers its requests, and does nothing by itself. */
export class WsClient {
  inbox = []
  closed = false
  ref = 0
  #wake = () => {}

  static async connect(port, { scheme = 'ws', ...options } = {}) {
    const client = new WsClient(new WebSocket(`${scheme}://127.0.0.1:${port}`, options))
    await once(client.socket, 'open')
    return client
  }

  /** Logs on, and reads the answer and the end of each stream that has nothing to replay. */
  static async logOn(port, login, more = {}) {
    const client = await WsClient.connect(port)
    const { loggedOn } = await client.ask({ logon: { login, ...more } })
    if (more.resume === undefined) await client.take(loggedOn.agents.length)
    return client
  }

  constructor(socket) {
    this.socket = socket
    socket.on('message', (frame) => {
      for (const message of decodeServerFrame(frame).messages) this.inbox.push(message)
      this.#wake()
    })
    // A reset shows as the close that follows it.
    socket.on('error', () => {})
    socket.on('close', () => {
      this.closed = true
      this.#wake()
    })
  }

  send(...bodies) {
    const requests = bodies.map((body) => ({ ref: ++this.ref, ...body }))
    this.socket.send(encodeClientFrame({ requests }))
  }

  /** Sends, and gives the next message. */
  async ask(body) {
    this.send(body)
    return (await this.take(1))[0]
  }

  /** The next `count` messages, or fewer once the connection has closed. */
  async take(count = Infinity) {
    while (this.inbox.length < count && !this.closed) {
      await new Promise((resolve, reject) => {
        const timer = setTimeout(reject, PATIENCE_MS, new Error('The venue said nothing'))
        this.#wake = () => resolve(clearTimeout(timer))
      })
    }
    return this.inbox.splice(0, count)
  }

  async hear(count = Infinity) {
    return (await this.take(count)).map(brief)
  }
}
