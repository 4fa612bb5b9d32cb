import { once } from 'node:events'
import { connect } from 'node:net'
import { connect as connectTls } from 'node:tls'
import { fixTime, frame, unframe } from './fix-text.js'

const PATIENCE_MS = 10_000

/** A plain FIX client on loopback. It numbers what it sends, and answers nothing by itself. */
export class FixClient {
  /** Messages not yet read, as objects by tag. */
  inbox = []
  closed = false
  #rest = ''
  #wake = () => {}

  static async connect(port, login, { sequence = 1, venue = 'CIERZO', tls = undefined } = {}) {
    const socket = tls ? connectTls(port, '127.0.0.1', tls) : connect(port, '127.0.0.1')
    socket.setNoDelay().setEncoding('latin1')
    await once(socket, tls ? 'secureConnect' : 'connect')
    return new FixClient(socket, login, venue, sequence)
  }

  constructor(socket, login, venue, sequence) {
    Object.assign(this, { socket, login, venue, sequence })
    socket.on('data', (text) => {
      const { messages, rest } = unframe(this.#rest + text)
      this.#rest = rest
      this.inbox.push(...messages)
      this.#wake()
    })
    // A reset shows as the close that follows it.
    socket.on('error', () => {})
    socket.on('close', () => {
      this.closed = true
      this.#wake()
    })
  }

  /** `send('1', '112=HELLO')` */
  send(type, fields = '') {
    const header = `35=${type}|49=${this.login}|56=${this.venue}|34=${this.sequence++}`
    this.socket.write(frame([header, `52=${fixTime()}`, fields].filter(Boolean).join('|')))
  }

  /** Logs on, with any further fields, and returns the answer. */
  logon(fields = '') {
    this.send('A', ['98=0|108=30', fields].filter(Boolean).join('|'))
    return this.next()
  }

  /** `order('11=b1|55=GMES 2703|54=1|38=10|40=2|44=30')`; also for types F and G. */
  order(fields, type = 'D') {
    this.send(type, `${fields}|60=${fixTime()}`)
  }

  /** The next message, or `undefined` once the venue has closed the connection. */
  async next() {
    while (this.inbox.length === 0 && !this.closed) {
      await new Promise((resolve, reject) => {
        const timer = setTimeout(reject, PATIENCE_MS, new Error(`${this.login} heard nothing`))
        this.#wake = () => resolve(clearTimeout(timer))
      })
    }
    return this.inbox.shift()
  }

  /** The next `count` messages. */
  async take(count) {
    const messages = []
    while (messages.length < count) messages.push(await this.next())
    return messages
  }

  close() {
    this.socket.destroy()
  }
}
