import { type Refusal, refuse } from '../../../core/refusals.js'
import type { Sequencer } from '../../../core/sequencer.js'
import * as Tag from '../../../proto/fix/tags.js'
import type { Feed } from '../../feed/feed.js'
import { MsgType } from '../codes.js'
import { type Body, type BodyWriter, encodeBody, fieldsOf, typeOf } from '../logins/body.js'
import type { FixOptions } from '../options.js'
import type { Link } from '../session/link.js'
import type { Sender } from '../session/sender.js'
import { Subscriptions } from './subscriptions.js'

interface Held {
  readonly bodies: Body[]
  bytes: number
}

/** One session's market data and reference data. None of it is stored, so a resend gap-fills it. */
export class MarketData {
  readonly feed: Feed
  readonly sequencer: Sequencer
  readonly books = new Subscriptions()
  readonly statuses = new Subscriptions()
  readonly lists = new Subscriptions()
  private readonly kinds = [this.books, this.statuses, this.lists]
  private readonly maxBacklogBytes: number
  /** What waits for the end of a resend, while there is one. */
  private held: Held | undefined
  private lastResponseId = 0

  constructor(
    { feed, sequencer, limits }: FixOptions,
    private readonly link: Link,
    private readonly sender: Sender,
  ) {
    this.feed = feed
    this.sequencer = sequencer
    this.maxBacklogBytes = limits.maxUnsentBytes / 2
  }

  /** A short request can have a long answer, so a client must read before it asks for more. */
  checkBacklog(): Refusal | undefined {
    if (this.link.backlogBytes <= this.maxBacklogBytes) return undefined
    return refuse('throttled', 'Read the output that is waiting for you, and ask again.')
  }

  nextResponseId(): number {
    return ++this.lastResponseId
  }

  send(type: string, writeBody: BodyWriter): void {
    if (this.held !== undefined) return this.hold(this.held, encodeBody(type, writeBody))
    const writer = this.sender.admin(type)
    writeBody(writer)
    writer.end()
  }

  /** A resend has begun, and nothing new may come between its messages. */
  pause(): void {
    this.held ??= { bodies: [], bytes: 0 }
  }

  /** The resend is over: every subscription starts again from the present. */
  resume(): void {
    const bodies = this.held?.bodies ?? []
    this.held = undefined
    for (const body of bodies) this.sender.admin(typeOf(body)).raw(fieldsOf(body)).end()
    for (const kind of this.kinds) kind.refreshAll()
  }

  close(): void {
    for (const kind of this.kinds) kind.endAll()
  }

  private hold(held: Held, body: Body): void {
    held.bodies.push(body)
    held.bytes += body.length
    if (held.bytes <= this.maxBacklogBytes) return
    const why = 'Too much market data waited for the end of the resend'
    this.sender.admin(MsgType.Logout).text(Tag.Text, why).end()
    this.link.close(why)
  }
}
