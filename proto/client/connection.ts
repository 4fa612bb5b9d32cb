import { type Draft, encodeClientFrame } from '../wire/frames.js'
import type * as Wire from '../wire/generated/messages.js'
import { Account } from './account.js'
import { CierzoError } from './error.js'
import { Link, UNAWAITED_REF } from './link.js'
import { type Answer, Pending } from './pending.js'
import { readEvent } from './read.js'
import type { Transport } from './transport.js'
import type { AgentEvent, ClientOptions, ConnectionState } from './types.js'

/** After any other reason, the same logon would only fail again or displace someone else. */
const PASSING_REASONS = ['disconnected', 'silent', 'throttled', 'stopping', 'stale']
const FIRST_RETRY_MS = 100
const LONGEST_RETRY_MS = 10_000

export interface ConnectionEvents {
  state(state: ConnectionState, cause: CierzoError | undefined): void
  event(event: AgentEvent): void
  /** Any message but an event. */
  message(message: Wire.ServerMessage): void
}

/** A session that outlives its links: it reconnects, resumes, and settles what was in flight. */
export class Connection {
  state: ConnectionState = 'closed'
  loggedOn: Wire.LoggedOn | undefined
  readonly accounts = new Map<string, Account>()
  private readonly pending = new Pending()
  private link: Link | undefined
  private retry: ReturnType<typeof setTimeout> | undefined
  private failures = 0
  /** How many messages must still come before this link's picture is whole. */
  private awaited = 0
  private closing = false

  constructor(
    private readonly options: ClientOptions,
    private readonly transport: Transport,
    private readonly events: ConnectionEvents,
  ) {
    for (const [agent, sequence] of Object.entries(options.resume ?? {})) {
      this.accounts.set(agent, new Account(sequence))
    }
  }

  open(): void {
    this.closing = false
    this.dial()
    this.enter('connecting')
  }

  /** The venue answers all earlier requests before it confirms a logout. */
  close(): void {
    if (this.closing || this.state === 'closed') return
    this.closing = true
    const closed = new CierzoError('logout', 'The client was closed')
    if (this.state === 'connected') this.tell([{ logout: {} }])
    else if (this.link) this.link.end(closed)
    else this.ended(closed)
  }

  /** Nothing waits for a connection: an order could be stale by the time that there was one. */
  async ask(request: Draft<Wire.Request>, key?: string): Promise<Answer> {
    if (this.state !== 'connected' || this.closing) {
      throw new CierzoError('disconnected', 'Nothing was sent, as the client is not connected')
    }
    const ref = this.pending.nextRef()
    const frame = encodeClientFrame({ requests: [{ ...request, ref }] })
    const most = this.loggedOn?.maxFrameBytes || Infinity
    if (frame.length > most) {
      throw new CierzoError('bad_request', `The request is larger than the venue's ${most} bytes`)
    }
    const answer = this.pending.wait(ref, key)
    this.link?.send(frame)
    return answer
  }

  private tell(requests: Draft<Wire.Request>[]): void {
    const numbered = requests.map((request) => ({ ...request, ref: UNAWAITED_REF }))
    this.link?.send(encodeClientFrame({ requests: numbered }))
  }

  private dial(): void {
    const resume = [...this.accounts].map(([agent, { sequence }]) => ({ agent, sequence }))
    this.link = new Link(this.options, {
      received: (message) => this.receive(message),
      ended: (error) => this.ended(error),
    })
    this.link.start(this.transport, resume)
  }

  private receive(message: Wire.ServerMessage): void {
    const { event, loggedOn, caughtUp, openOrders, products, refused } = message
    if (loggedOn) this.welcome(loggedOn)
    if (caughtUp) this.tell([{ agent: caughtUp.agent, openOrders: {} }])
    if (openOrders) this.accounts.get(openOrders.agent)?.load(openOrders)
    if (refused && this.state !== 'connected')
      throw new CierzoError(refused.reason, refused.message)
    const news = event && readEvent(event)
    const fresh = news && this.accounts.get(news.agent)?.apply(news)
    this.pending.receive(message, this.loggedOn?.login ?? '')
    if (fresh) this.events.event(news)
    if (!event) this.events.message(message)
    if ((openOrders || products) && --this.awaited === 0 && !this.closing) this.ready()
  }

  private welcome(loggedOn: Wire.LoggedOn): void {
    this.loggedOn = loggedOn
    for (const { agent, sequence } of loggedOn.agents) {
      if (!this.accounts.has(agent)) this.accounts.set(agent, new Account(sequence))
    }
    this.awaited = loggedOn.agents.length + 1
    this.tell([{ products: { follow: true } }])
  }

  /** This logon ended the login's earlier connection, so no more of its requests can arrive. */
  private ready(): void {
    this.failures = 0
    this.pending.rejectInDoubt(
      'not_received',
      'The connection ended, and the market never acted on this request',
    )
    this.enter('connected')
  }

  private ended(cause: CierzoError): void {
    this.link = undefined
    clearTimeout(this.retry)
    this.pending.disconnect()
    if (this.closing || this.state === 'connecting' || !PASSING_REASONS.includes(cause.reason)) {
      this.pending.rejectInDoubt(
        'outcome_unknown',
        `The market may have acted on this request. ${cause.message}`,
      )
      return this.enter('closed', cause)
    }
    // The random part keeps a restarted venue's clients from all coming back at once.
    const longest = Math.min(FIRST_RETRY_MS * 2 ** this.failures++, LONGEST_RETRY_MS)
    this.retry = setTimeout(() => this.dial(), (longest * (1 + Math.random())) / 2)
    this.enter('reconnecting', cause)
  }

  private enter(state: ConnectionState, cause?: CierzoError): void {
    this.state = state
    this.events.state(state, cause)
  }
}
