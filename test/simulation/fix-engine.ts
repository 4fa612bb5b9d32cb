import { fixTime, frame, unframe } from '../support/fix-text.js'
import { Connection } from './network.js'
import { Violation } from './world.js'

const HEARTBEAT_MS = 1000
const SESSION_TYPES = new Set(['0', '1', '2', '4', '5', 'A'])

/** A FIX initiator that never resets its numbers. It shares no code with the venue. */
export class FixEngine {
  /** The application messages, in order. They are all that the auditor is told. */
  sent = []
  received = []
  loggedOn = false
  #stored = [undefined]
  #expected = 1
  #early = new Map()
  #connection = undefined
  #text = ''
  #lastHeard = 0
  #lastSent = 0

  constructor(world, { login, logonFields, findVenue, onMessage }) {
    Object.assign(this, { world, login, logonFields, findVenue, onMessage })
    world.every(250, () => this.#tick())
  }

  /** While logged out it only stores the message, for the venue to ask for. */
  send(type, fields = '') {
    const number = this.#stored.push({ type, fields, time: this.world.time }) - 1
    if (!SESSION_TYPES.has(type)) this.sent.push({ type, fields })
    if (this.loggedOn || type === 'A') this.#write(type, number, fields)
  }

  receive(connection, bytes) {
    if (connection !== this.#connection) return
    this.#lastHeard = this.world.time
    const { messages, rest } = unframe(this.#text + bytes.toString('latin1'))
    this.#text = rest
    for (const message of messages) if (connection === this.#connection) this.#take(message)
  }

  disconnected(connection) {
    if (connection !== this.#connection) return
    connection.hangUp()
    this.#connection = undefined
    this.loggedOn = false
    this.#early.clear()
    this.#text = ''
  }

  #tick() {
    const { time } = this.world
    if (this.#connection === undefined) return this.#connect()
    if (time - this.#lastHeard > 2.4 * HEARTBEAT_MS) return this.disconnected(this.#connection)
    if (this.loggedOn && time - this.#lastSent >= HEARTBEAT_MS) this.send('0')
  }

  #connect() {
    const process = this.findVenue()
    if (process === undefined) return
    this.#connection = new Connection(this.world, this, process)
    this.#lastHeard = this.world.time
    this.send('A', `98=0|108=${HEARTBEAT_MS / 1000}${this.logonFields}`)
  }

  #write(type, number, fields) {
    const header = `35=${type}|49=${this.login}|56=CIERZO|34=${number}|52=${fixTime(this.world.time)}`
    this.#lastSent = this.world.time
    this.#connection.send(frame(fields === '' ? header : `${header}|${fields}`))
  }

  #take(message) {
    const { 35: type, 58: text = '' } = message
    const number = Number(message[34])
    if (type === '3' || text.includes('too low')) this.#fail(`was told "${text}"`)
    if (type === '5') return this.disconnected(this.#connection)
    if (number < this.#expected) {
      if (message[43] !== 'Y') this.#fail(`got number ${number} again, as a new message`)
      if (type !== '4' || Number(message[36]) <= this.#expected) return
    }
    if (type === 'A') this.loggedOn = true
    if (type === '2') this.#resend(Number(message[7]))
    if (number > this.#expected) return this.#keepEarly(number, message)
    for (let next = message; next !== undefined; next = this.#early.get(this.#expected)) {
      this.#process(next)
    }
    for (const early of this.#early.keys()) if (early < this.#expected) this.#early.delete(early)
  }

  #keepEarly(number, message) {
    if (this.#early.size === 0) this.send('2', `7=${this.#expected}|16=0`)
    this.#early.set(number, message)
  }

  #process(message) {
    const type = message[35]
    this.#expected = type === '4' ? Number(message[36]) : this.#expected + 1
    if (type === '1') this.send('0', `112=${message[112]}`)
    if (SESSION_TYPES.has(type)) return
    if (message[43] === 'Y') this.world.count('report resent')
    this.received.push(message)
    this.onMessage(message)
  }

  #resend(first) {
    for (let number = first; number < this.#stored.length; number++) {
      const { type, fields, time } = this.#stored[number]
      const again = `43=Y|122=${fixTime(time)}`
      if (SESSION_TYPES.has(type)) this.#write('4', number, `${again}|123=Y|36=${number + 1}`)
      else {
        this.world.count('request resent')
        this.#write(type, number, `${again}|${fields}`)
      }
    }
  }

  #fail(what) {
    throw new Violation('sequence numbers hold', `${this.login} ${what}`)
  }
}
