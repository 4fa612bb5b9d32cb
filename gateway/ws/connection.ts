import { refuse } from '../../core/refusals.js'
import { ARCHIVE_UNAVAILABLE, isArchiveFault } from '../../persistence/archive/fault.js'
import { type Instant, SECOND } from '../../core/units.js'
import { decodeClientFrame } from '../../proto/wire/frames.js'
import type * as Wire from '../../proto/wire/generated/messages.js'
import { Throttle } from '../throttle.js'
import type { ConnectionSummary } from '../access.js'
import { Outbox, type Outboxes, type OutputSource, type Sink } from '../outbox.js'
import { checkLogon, DEFAULT_HEARTBEAT_SECONDS, type Farewell, welcome } from './logon.js'
import type { WsOptions } from './options.js'
import { Output } from './output.js'
import { Session } from './session.js'

/** The share of the limit on unsent output that a replay may take. */
const REPLAY_SHARE = 1 / 16
const SILENT_INTERVALS = 2.5
/** A query counts against the rate limit as one more request for this many items. */
const ITEMS_PER_REQUEST = 20
/** A WebSocket cannot be paused, so this much is taken while the journal is congested. */
const MOST_CONGESTED_BYTES = 256 * 1024
const LOGGED_ON = refuse('not_allowed', 'This connection has already logged on.')

/** What a server tells a connection. */
export interface Peer {
  /** The bytes are not kept beyond the call. */
  receive(frame: Uint8Array, isBinary: boolean): void
  /** A ping or pong came. The library deals with it, but it counts as a request. */
  pinged(): void
  drained(): void
  disconnected(): void
}

/** What a connection needs of its gateway. */
export interface Venue {
  readonly options: WsOptions
  readonly outboxes: Outboxes
  /** Ends the login's trading connection, if it has one. */
  supersede(login: string): void
  follow(session: Session): void
  forget(connection: Connection): void
}

/** One client, from its first frame to its last: framing, logon, limits and heartbeats. */
export class Connection implements Peer, OutputSource {
  session: Session | undefined
  private readonly options: WsOptions
  private readonly outbox: Outbox
  private readonly output = new Output(() => this.outbox.touch())
  private readonly throttle: Throttle
  private heartbeatMs = 0
  private heardAt: Instant
  private sentAt: Instant
  private closed = false
  private congestedBytes = 0

  constructor(
    private readonly venue: Venue,
    private readonly transport: Sink,
    private readonly remote: string,
  ) {
    this.options = venue.options
    this.outbox = new Outbox(venue.outboxes, transport, this)
    this.throttle = new Throttle(this.options.limits.messagesPerSecond)
    this.heardAt = this.sentAt = this.options.clock.now()
  }

  summary(): ConnectionSummary {
    const login = this.session?.access.login
    const { unsentBytes } = this.transport
    return { protocol: 'ws', remote: this.remote, login, unsentBytes }
  }

  receive(frame: Uint8Array, isBinary: boolean): void {
    this.options.meter?.beginInput()
    this.readFrame(frame, isBinary)
    this.options.meter?.endInput()
  }

  private readFrame(frame: Uint8Array, isBinary: boolean): void {
    if (this.closed) return
    const { isCongested } = this.options.sequencer
    this.congestedBytes = isCongested ? this.congestedBytes + frame.length : 0
    if (this.congestedBytes > MOST_CONGESTED_BYTES) {
      return this.dismiss({ reason: 'throttled', message: 'The venue cannot store more for now.' })
    }
    const requests = this.decode(frame, isBinary)
    if (typeof requests === 'string')
      return this.dismiss({ reason: 'bad_frame', message: requests })
    const now = this.options.clock.now()
    this.heardAt = now
    for (const request of requests) {
      try {
        this.handle(request, now)
      } catch (error) {
        this.dismissIfArchiveFault(error, request.ref)
      }
      if (this.output.length > this.options.limits.maxUnsentBytes) this.cutOff()
      if (this.closed) return
    }
  }

  pinged(): void {
    const { throttle } = this
    throttle.countMessage(this.options.clock.now())
    if (throttle.flooded) this.dismiss({ reason: 'throttled', message: 'Too many pings.' })
  }

  drained(): void {
    this.replay()
  }

  disconnected(): void {
    this.outbox.abandon()
    this.close('disconnected')
  }

  /** Ends the connection after its output so far. */
  dismiss(farewell: Farewell, ref = 0): void {
    if (this.closed) return
    this.close(farewell.reason)
    this.output.send({ ref, loggedOut: farewell })
    this.outbox.close()
  }

  tick(now: Instant): void {
    // If the clock has been set back, the silence counts from here.
    this.heardAt = Math.min(this.heardAt, now)
    const { logonTimeoutMs, maxUnsentBytes } = this.options.limits
    // The WebSocket library answers pings by itself, so output can grow without us.
    if (this.transport.unsentBytes > maxUnsentBytes) return this.cutOff()
    const patience = this.session ? SILENT_INTERVALS * this.heartbeatMs : logonTimeoutMs
    if (now - this.heardAt >= patience) {
      const what = this.session ? 'Nothing' : 'No logon'
      return this.dismiss({ reason: 'silent', message: `${what} came for ${patience} ms.` })
    }
    if (this.session && Math.abs(now - this.sentAt) >= this.heartbeatMs) this.sendHeartbeat(0)
    this.replay()
  }

  seal(): Buffer | undefined {
    this.sentAt = this.options.clock.now()
    return this.output.take()
  }

  released(): void {
    this.replay()
  }

  overflowed(): void {
    this.options.meter?.droppedSlowReader()
    this.close('too much unsent output')
  }

  /** Gives the requests, or what is wrong with the frame. */
  private decode(frame: Uint8Array, isBinary: boolean): Wire.Request[] | string {
    const { maxMessageBytes } = this.options.limits
    if (!isBinary) return 'Send binary messages, each a ClientFrame of cierzo.proto.'
    if (frame.length > maxMessageBytes) return `A frame has at most ${maxMessageBytes} bytes.`
    try {
      const { requests } = decodeClientFrame(frame)
      return requests.length > 0 ? requests : 'The frame holds no request.'
    } catch {
      return 'The message is not a ClientFrame of cierzo.proto.'
    }
  }

  private handle(request: Wire.Request, now: Instant): void {
    const { session, throttle } = this
    const { ref } = request
    if (session === undefined) return this.logOn(request)
    if (request.logout) return this.dismiss({ reason: 'logout', message: 'Goodbye.' }, ref)
    throttle.countMessage(now)
    const refused = throttle.refusal ?? (request.logon ? LOGGED_ON : undefined)
    if (refused !== undefined) {
      return throttle.flooded
        ? this.dismiss({ reason: 'throttled', message: refused.message }, ref)
        : this.output.send({ ref, refused })
    }
    if (request.heartbeat) return this.sendHeartbeat(ref)
    let items = session.handle(request)
    while ((items -= ITEMS_PER_REQUEST) >= 0 && !throttle.refusal) throttle.countMessage(now)
  }

  private logOn({ ref, logon }: Wire.Request): void {
    if (!logon) return this.dismiss({ reason: 'bad_logon', message: 'Log on first.' }, ref)
    const { options, output, venue } = this
    const access = checkLogon(logon, options)
    if ('reason' in access) return this.dismiss(access, ref)
    if (!access.readOnly) venue.supersede(access.login)
    const seconds = logon.heartbeatSeconds || DEFAULT_HEARTBEAT_SECONDS
    this.heartbeatMs = seconds * SECOND
    output.send({ ref, loggedOn: welcome(access, seconds, options) })
    this.session = new Session(options, output, access, logon.resume)
    venue.follow(this.session)
    for (const cursor of this.session.cursors) cursor.announceIfCaughtUp()
    if (logon.cancelOnDisconnect && !access.readOnly) this.session.cancelOnDisconnect()
    options.log.info({ login: access.login, remote: this.remote }, 'WebSocket logon')
  }

  private sendHeartbeat(ref: number): void {
    this.output.send({ ref, heartbeat: { time: this.options.sequencer.now() } })
  }

  /** Sends the next piece of what the client missed, if it has taken the last. */
  private replay(): void {
    if (this.closed || this.session === undefined) return
    const room = this.options.limits.maxUnsentBytes * REPLAY_SHARE
    for (const cursor of this.session.cursors) {
      if (!cursor.isBehind) continue
      if (this.transport.unsentBytes + this.output.length > room) return
      try {
        cursor.replay(room)
      } catch (error) {
        return this.dismissIfArchiveFault(error, 0)
      }
      // What it still lacks may be in the open batch, which can be read after the next commit.
      this.outbox.touch()
    }
  }

  /** Any other error is thrown on. */
  private dismissIfArchiveFault(err: unknown, ref: number): void {
    if (!isArchiveFault(err)) throw err
    this.options.log.error(
      { remote: this.remote, err },
      'A WebSocket client needs archived history',
    )
    this.dismiss({ reason: 'bad_resume', message: ARCHIVE_UNAVAILABLE }, ref)
  }

  private cutOff(): void {
    this.outbox.abandon()
    this.overflowed()
    this.transport.destroy()
  }

  private close(why: string): void {
    if (this.closed) return
    this.closed = true
    // Others are told of the orders that their leaving cancels. A revoked login hears no more.
    if (why === 'revoked') this.venue.forget(this)
    this.session?.close()
    this.venue.forget(this)
    const login = this.session?.access.login
    this.options.log.info({ login, remote: this.remote, why }, 'WebSocket connection ended')
  }
}
