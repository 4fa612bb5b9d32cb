import type { PrivateEvent } from '../../../core/events.js'
import type { Instant } from '../../../core/units.js'
import type { Stream, StreamEntry, Streams } from '../../../persistence/streams/streams.js'
import type { Session } from '../session/session.js'
import type { Body } from './body.js'
import { Grant } from './grant.js'
import { Waiting } from './waiting.js'

const SENT_PREFIX = 'fix/sent/'
const HELD_PREFIX = 'fix/held/'
const GRANT_PREFIX = 'fix/grant/'

/** The counters that are stored with the `sent` stream. */
const Mark = {
  /** The last MsgSeqNum received in order. */
  Received: 0,
  /** The position at the last reset: a message's number is its distance from here. */
  Base: 1,
  /** The last position that is known to have left the process. */
  Flushed: 2,
} as const

/** What outlives a connection: one login's sequence numbers and messages, kept in the journal. */
export class Login {
  session: Session | undefined
  readonly grant: Grant
  readonly waiting: Waiting
  private readonly sent: Stream
  private readonly held: Stream
  private loggedOn = false
  private sealedUpTo = 0
  private releasedUpTo = 0

  /** Every login that the journal knows. */
  static namesIn(streams: Streams): string[] {
    const names = streams.names().filter((name) => name.startsWith(GRANT_PREFIX))
    return names.map((name) => name.slice(GRANT_PREFIX.length))
  }

  constructor(
    readonly name: string,
    streams: Streams,
  ) {
    this.sent = streams.get(SENT_PREFIX + name)
    this.held = streams.get(HELD_PREFIX + name)
    this.grant = new Grant(streams.get(GRANT_PREFIX + name))
    this.waiting = new Waiting(this.sent, this.held)
  }

  /** The MsgSeqNum that the client must send next. */
  get expected(): number {
    return this.sent.mark(Mark.Received) + 1
  }

  set expected(number: number) {
    this.sent.setMark(Mark.Received, number - 1)
  }

  /** The last MsgSeqNum sent. */
  get lastNumber(): number {
    return this.numberAt(this.sent.position)
  }

  /** An id for the next message, which no other to this login has, even after a reset. */
  get nextMessageId(): string {
    return `${this.name}-R${this.sent.position + this.held.position + 1}`
  }

  attach(session: Session): void {
    this.session = session
  }

  logOn(reset: boolean): void {
    const { sent } = this
    if (reset) {
      // What the last connection left unwritten can no longer be asked for by number.
      if (!this.loggedOn) this.waiting.strand(sent.mark(Mark.Flushed), sent.position)
      this.flushedUpTo(sent.position)
      sent.setMark(Mark.Base, sent.position)
      this.expected = 1
    }
    this.loggedOn = true
  }

  /** `delivered` says whether all the output so far can be expected to reach the client. */
  detach(delivered: boolean): void {
    if (delivered && this.loggedOn) this.flushedUpTo(this.sent.position)
    this.session = undefined
    this.loggedOn = false
    this.sealedUpTo = this.releasedUpTo = 0
  }

  /** Reports the event that is being published: now if the client is ready, or else later. */
  deliverEvent(event: PrivateEvent, time: Instant): void {
    const { session } = this
    // An order outlives its login's right to act for the agent.
    if (!this.grant.covers(event.agent)) return
    if (session !== undefined && !session.recovery.isBehind) {
      return session.sender.report(event, time)
    }
    this.held.appendEvent(0)
    session?.recovery.wake()
  }

  deliverBody(body: Body): void {
    const { session } = this
    if (session !== undefined && !session.recovery.isBehind) return session.sender.application(body)
    this.held.appendBytes(0, body)
    session?.recovery.wake()
  }

  numberEvent(now: Instant): number {
    return this.numberAt(this.sent.appendEvent(now))
  }

  numberBody(body: Body, now: Instant): number {
    return this.numberAt(this.sent.appendBytes(now, body))
  }

  numberAdmin(): number {
    return this.numberAt(this.sent.skip())
  }

  numberAt(position: number): number {
    return position - this.sent.mark(Mark.Base)
  }

  /** Up to `limit` of the application messages numbered from `first` to `last`. */
  readSent(first: number, last: number, limit: number): StreamEntry[] {
    const base = this.sent.mark(Mark.Base)
    const entries = this.sent.read(base + first, Math.min(limit, last - first + 1))
    return entries.filter(({ position }) => position <= base + last)
  }

  /** The connection's output so far is part of the batch that is closing. */
  seal(): void {
    this.sealedUpTo = this.sent.position
  }

  /** That output has been given to the transport. */
  released(): void {
    this.releasedUpTo = this.sealedUpTo
  }

  /** The transport has passed on all that it was given. */
  flushed(): void {
    this.flushedUpTo(this.releasedUpTo)
  }

  private flushedUpTo(position: number): void {
    if (position > this.sent.mark(Mark.Flushed)) this.sent.setMark(Mark.Flushed, position)
  }
}
