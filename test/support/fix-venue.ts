import { pino } from 'pino'
import { Feed } from '../../gateway/feed/feed.js'
import { FixGateway } from '../../gateway/fix/gateway.js'
import { Operations } from '../../gateway/operations.js'
import { Framer } from '../../proto/fix/framer.js'
import { FixMessage } from '../../proto/fix/message.js'
import { CUSTOM_FIELDS } from '../../proto/fix/tags.js'
import { validate } from '../../proto/fix/validate.js'
import { fixTime, frame, pick, unframe } from './fix-text.js'
import { testVenue } from './venue.js'

const LIMITS = {
  maxMessageBytes: 65_536,
  logonTimeoutMs: 10_000,
  messagesPerSecond: 0,
  maxUnsentBytes: 16 * 2 ** 20,
  maxConnections: 4096,
}

/**
 * A sandbox with a FIX gateway and no sockets. Pass another venue's `store` to restart it. A login
 * is its own agent, unless `logins` gives it other rights.
 */
export function fixVenue({
  limits = {},
  authenticate = undefined,
  clock = undefined,
  logins = {},
  ...rest
} = {}) {
  const venue = testVenue(rest)
  const realClock = clock ?? { time: Date.UTC(2027, 0, 12, 9), now: () => realClock.time }
  const admitAnyone = ({ login }) => {
    const access = { login, agents: [login], readOnly: false, ...logins[login] }
    for (const agent of access.agents) if (!venue.market.agents.has(agent)) venue.admit(agent)
    return access
  }
  const feed = new Feed(venue.sequencer)
  const gateway = new FixGateway({
    feed,
    sequencer: venue.sequencer,
    operations: new Operations(venue.sequencer),
    streams: venue.streams,
    clock: realClock,
    limits: { ...LIMITS, ...limits },
    compId: 'CIERZO',
    log: pino({ level: 'silent' }),
    authenticate: authenticate ?? admitAnyone,
  })
  const self = {
    ...venue,
    feed,
    gateway,
    realClock,
    connect: (login, sequence = 1) => new Wire(self, login, sequence),
    /** A client that has logged on, and has read the answer. */
    logOn(login) {
      const wire = self.connect(login)
      wire.logon()
      return wire
    },
    /** Lets real time pass. */
    wait(ms) {
      realClock.time += ms
      gateway.tick()
      venue.flush()
    },
  }
  return self
}

/** A client and its transport in one. It answers nothing by itself. */
class Wire {
  writes = []
  unsentBytes = 0
  closed = false
  paused = false
  /** While set, what is written stays unsent, until `drain`. */
  stalled = false

  constructor(venue, login, sequence) {
    Object.assign(this, { venue, login, sequence })
    this.peer = venue.gateway.accept(this, 'test')
  }

  write(bytes) {
    this.writes.push(bytes.toString('latin1'))
    if (this.stalled) this.unsentBytes += bytes.length
  }

  end() {
    this.closed = true
  }

  destroy() {
    this.closed = true
  }

  pause() {
    this.paused = true
  }

  resume() {
    this.paused = false
  }

  drain() {
    this.unsentBytes = 0
    this.peer.drained()
  }

  drop() {
    this.peer.disconnected()
  }

  encode(type, fields = '') {
    const header = `35=${type}|49=${this.login}|56=CIERZO|34=${this.sequence++}`
    return frame(
      [header, `52=${fixTime(this.venue.realClock.now())}`, fields].filter(Boolean).join('|'),
    )
  }

  /** Sends, and commits nothing. */
  post(type, fields) {
    const timed = ['D', 'F', 'G', 'q', 'AN'].includes(type) ? `${fields}|60=${fixTime()}` : fields
    this.peer.receive(this.encode(type, timed))
  }

  /** Sends, and gives all that has arrived since the last read. */
  send(type, fields) {
    this.post(type, fields)
    return this.read()
  }

  logon(fields = '') {
    return this.send('A', ['98=0|108=30', fields].filter(Boolean).join('|'))
  }

  read() {
    this.venue.flush()
    const text = this.writes.splice(0).join('')
    checkDictionary(Buffer.from(text, 'latin1'))
    return unframe(text).messages
  }
}

/** Throws unless a stock FIX 4.4 dictionary passes every message. */
function checkDictionary(bytes) {
  const framer = new Framer(Infinity)
  const message = new FixMessage()
  framer.push(bytes)
  for (let found; (found = framer.next(message)) !== 'incomplete';) {
    const fault =
      found === 'message'
        ? (validate(message) ?? CUSTOM_FIELDS.find(({ tag }) => message.has(tag)))
        : found
    if (fault) throw new Error(`${JSON.stringify(fault)} in ${message.copy().toString('latin1')}`)
  }
}

/** Each message as those of the tags that it has. */
export function show(messages, ...tags) {
  return messages.map((message) => pick(message, ...tags))
}

/** The fields of a limit order for March, to which more may be added. */
export function limit(id, side, quantity, price, more = '') {
  const fields = `11=${id}|55=GMES 2703|54=${side === 'buy' ? 1 : 2}|38=${quantity}|40=2|44=${price}`
  return more === '' ? fields : `${fields}|${more}`
}

/** A MassQuote's fields. Each entry is a product and then its own fields. */
export function massQuote(id, ...entries) {
  const listed = entries.map((entry, index) => `|299=e${index + 1}|55=${entry}`).join('')
  return `117=${id}|296=1|302=s|304=${entries.length}|295=${entries.length}${listed}`
}

export function positionsOf(account) {
  return `710=p|724=0|1=${account}|581=1|715=20270112`
}
