import { pino } from 'pino'
import { Feed } from '../../gateway/feed/feed.js'
import { WsGateway } from '../../gateway/ws/gateway.js'
import { decodeServerFrame, encodeClientFrame } from '../../proto/wire/frames.js'
import { testVenue } from './venue.js'
import { brief } from './ws-client.js'

const LIMITS = {
  maxMessageBytes: 65_536,
  logonTimeoutMs: 10_000,
  messagesPerSecond: 0,
  maxUnsentBytes: 16 * 2 ** 20,
  maxConnections: 4096,
}

/**
 * A sandbox with a WebSocket gateway and no sockets. A login acts for the agent of its own name,
 * unless `logins` says otherwise. The token `wrong` is refused.
 */
export function wsVenue({ limits = {}, logins = {}, clock = undefined, ...rest } = {}) {
  const venue = testVenue(rest)
  const realClock = clock ?? { time: 1e12, now: () => realClock.time }
  const gateway = new WsGateway({
    sequencer: venue.sequencer,
    agentStreams: venue.journal.agentStreams,
    feed: new Feed(venue.sequencer),
    clock: realClock,
    limits: { ...LIMITS, ...limits },
    log: pino({ level: 'silent' }),
    authenticate(login, token) {
      if (token === 'wrong') return undefined
      const access = { login, role: 'agent', agents: [login], readOnly: false, ...logins[login] }
      for (const agent of access.agents) if (!venue.market.agents.has(agent)) venue.admit(agent)
      return access
    },
  })
  venue.sequencer.tick()
  const self = {
    ...venue,
    gateway,
    connect: () => new Wire(self),
    /** A client that has logged on and read the answer. Its next request is number 1. */
    logOn(login, more = {}) {
      const wire = self.connect()
      wire.ask({ logon: { login, ...more } })
      wire.ref = 0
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

/** A client and its transport in one. */
class Wire {
  frames = []
  unsentBytes = 0
  closed = false
  /** While set, what is written stays unsent, until `drain`. */
  stalled = false
  ref = 0

  constructor(venue) {
    this.venue = venue
    this.peer = venue.gateway.accept(this, 'test')
  }

  write(bytes) {
    this.frames.push(bytes)
    if (this.stalled) this.unsentBytes += bytes.length
  }

  end() {
    this.closed = true
  }

  destroy() {
    this.closed = true
  }

  drain() {
    this.unsentBytes = 0
    this.peer.drained()
  }

  /** Sends one frame, and commits nothing. */
  post(...bodies) {
    const requests = bodies.map((body) => ({ ref: ++this.ref, ...body }))
    this.peer.receive(encodeClientFrame({ requests }), true)
  }

  /** All the messages that have arrived since the last read. */
  read() {
    this.venue.flush()
    return this.frames.splice(0).flatMap((frame) => decodeServerFrame(frame).messages)
  }

  ask(...bodies) {
    this.post(...bodies)
    return this.read()
  }

  /** As `read` and `ask`, with each message in a few words. */
  hear() {
    return this.read().map(brief)
  }

  say(...bodies) {
    return this.ask(...bodies).map(brief)
  }
}

/** A decoded message without the fields that are at their default. */
export function plain(message) {
  const isEmptyList = (value) => Array.isArray(value) && value.length === 0
  return JSON.parse(JSON.stringify(message, (_, value) => (isEmptyList(value) ? undefined : value)))
}
