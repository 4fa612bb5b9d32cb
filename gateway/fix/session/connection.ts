import type { Logger } from 'pino'
import type { Instant } from '../../../core/units.js'
import { Framer } from '../../../proto/fix/framer.js'
import type { FixMessage } from '../../../proto/fix/message.js'
import * as Tag from '../../../proto/fix/tags.js'
import { FixWriter } from '../../../proto/fix/writer.js'
import type { Access, Client, ConnectionSummary } from '../../access.js'
import { BusyError } from '../../front-door/attempts.js'
import { Outbox, type Outboxes, type OutputSource, type Transport } from '../../outbox.js'
import { MsgType } from '../codes.js'
import type { LoginRouter } from '../logins/router.js'
import type { FixOptions } from '../options.js'
import { logonFault, whyUnusable } from './header-checks.js'
import type { Link } from './link.js'
import { Session } from './session.js'

/** What a gateway's connections share. */
export interface Shared {
  readonly options: FixOptions
  readonly outboxes: Outboxes
  /** Every connection parses into this one, so it is good only until control is given up. */
  readonly message: FixMessage
  readonly logins: LoginRouter
  forget(connection: Connection): void
}

/** What a transport tells its connection. */
export interface Peer {
  /** The chunk is read in place, so it must not be changed afterwards. */
  receive(chunk: Buffer): void
  /** The client will send no more. What it has sent is still answered. */
  inputEnded(): void
  /** The operating system has taken all that was written. */
  drained(): void
  disconnected(): void
}

/** One client's connection: framing, the first Logon, flow control and closing. */
export class Connection implements Peer, Link, OutputSource {
  log: Logger
  private readonly framer: Framer
  private readonly writer = new FixWriter()
  private readonly outbox: Outbox
  private readonly openedAt: Instant
  private session: Session | undefined
  private state: 'reading' | 'authenticating' | 'closed' = 'reading'
  private paused = false
  private ended = false
  private heldBack = false

  constructor(
    private readonly shared: Shared,
    private readonly transport: Transport,
    private readonly remote: string,
    private readonly client?: Client,
  ) {
    const { log, limits, clock } = shared.options
    this.log = log.child({ remote })
    this.framer = new Framer(limits.maxMessageBytes)
    this.outbox = new Outbox(shared.outboxes, transport, this)
    this.openedAt = clock.now()
  }

  get backlogBytes(): number {
    return this.writer.length + this.transport.unsentBytes
  }

  summary(): ConnectionSummary {
    const login = this.session?.login.name
    return { protocol: 'fix', remote: this.remote, login, unsentBytes: this.backlogBytes }
  }

  receive(chunk: Buffer): void {
    if (this.state === 'closed') return
    this.framer.push(chunk)
    this.readOn()
  }

  inputEnded(): void {
    this.ended = true
    this.readOn()
  }

  drained(): void {
    this.noteFlush()
    this.session?.recovery.wake()
  }

  disconnected(): void {
    this.outbox.abandon()
    this.finish('The connection was lost', false)
  }

  /** Lets real time pass. */
  tick(now: Instant): void {
    const { logonTimeoutMs } = this.shared.options.limits
    this.noteFlush()
    if (this.session !== undefined) this.session.tick(now)
    else if (Math.abs(now - this.openedAt) >= logonTimeoutMs) this.close('No Logon came in time')
  }

  /** Logs the client out if it is logged on, and closes. */
  dismiss(why: string): void {
    if (this.session === undefined) this.close(why)
    else this.session.logOut(why)
  }

  output(): FixWriter {
    this.outbox.touch()
    return this.writer
  }

  readOn(): void {
    const { meter } = this.shared.options
    meter?.beginInput()
    this.readMessages()
    meter?.endInput()
  }

  private readMessages(): void {
    const { message, options } = this.shared
    const now = options.clock.now()
    // The numbers received are stored with the batch, even if nothing is answered.
    if (this.session !== undefined) this.outbox.touch()
    while (this.state === 'reading' && !this.session?.recovery.blocksInput) {
      if (options.sequencer.isCongested) return this.holdBack()
      if (this.session?.processEarly(message)) continue
      const found = this.framer.next(message)
      if (found === 'incomplete') return this.awaitInput()
      if (found === 'oversized') {
        this.dismiss(`A message has at most ${options.limits.maxMessageBytes} bytes`)
      } else if (this.session === undefined) {
        if (found === 'garbled') this.close('The first message is garbled')
        else this.receiveFirst(message, now)
      } else if (found === 'message') {
        this.session.receive(message, now)
      }
    }
    if (this.state !== 'closed') this.setPaused(this.framer.pendingBytes > 0)
  }

  close(why: string): void {
    this.outbox.close()
    this.finish(why, this.transport.unsentBytes === 0)
  }

  seal(): Buffer | undefined {
    this.session?.login.seal()
    return this.writer.length === 0 ? undefined : this.writer.take()
  }

  released(): void {
    this.session?.login.released()
    this.drained()
  }

  overflowed(): void {
    this.shared.options.meter?.droppedSlowReader()
    this.finish('The client reads too slowly', false)
  }

  private noteFlush(): void {
    if (this.transport.unsentBytes === 0) this.session?.login.flushed()
  }

  /** Leaves input with the client until the journal is moving again. */
  private holdBack(): void {
    this.setPaused(true)
    if (this.heldBack) return
    this.heldBack = true
    this.shared.options.sequencer.whenDurable(() => {
      this.heldBack = false
      if (this.state === 'reading') this.readOn()
    })
  }

  private awaitInput(): void {
    if (this.ended) this.close('The client closed the connection')
    else this.setPaused(false)
  }

  private setPaused(paused: boolean): void {
    if (paused === this.paused) return
    this.paused = paused
    if (paused) this.transport.pause()
    else this.transport.resume()
  }

  private receiveFirst(message: FixMessage, now: Instant): void {
    const { compId, authenticate } = this.shared.options
    const clientId = message.text(Tag.SenderCompID)
    const fault =
      message.type === MsgType.Logon
        ? whyUnusable(message) || logonFault(message, compId, now)
        : 'The first message must be a Logon'
    if (fault !== '') return this.turnAway(clientId, fault)

    const logon = message.copy()
    const username = message.text(Tag.Username)
    const password = message.text(Tag.Password)
    const access = authenticate({ login: clientId, username, password, client: this.client })
    if (!(access instanceof Promise)) return this.admit(logon, clientId, access)
    this.state = 'authenticating'
    void access
      .catch((err: unknown) => {
        if (!(err instanceof BusyError)) this.log.error({ err }, 'A Logon could not be checked')
        else if (this.state !== 'closed') this.turnAway(clientId, `throttled: ${err.message}`)
        return undefined
      })
      .then((granted) => {
        if (this.state === 'closed') return
        this.state = 'reading'
        this.admit(logon, clientId, granted)
        this.readOn()
      })
  }

  private admit(logon: Buffer, id: string, access: Access | undefined): void {
    const { message, options } = this.shared
    if (access === undefined) {
      return this.turnAway(id, 'not_authorised: The login or its credentials are wrong')
    }
    if (access.agents.length === 0 && access.role !== 'broker' && access.role !== 'ccp') {
      return this.turnAway(id, 'not_authorised: This login acts for no agent. Use the HTTP API')
    }
    const login = this.shared.logins.named(access.login)
    if (login.session !== undefined) return this.turnAway(id, 'Already logged on elsewhere')
    this.log = this.log.child({ login: login.name })
    this.log.info('FIX logon')
    this.shared.logins.enrol(access)
    this.session = new Session(options, this, { id, login })
    login.attach(this.session)
    message.parse(logon)
    this.session.logOn(message, options.clock.now())
  }

  /** Says why in a Logout that belongs to no session, so that it disturbs no login's numbers. */
  private turnAway(clientId: string, why: string): void {
    const { compId, clock } = this.shared.options
    if (clientId !== '') {
      const writer = this.output().begin(MsgType.Logout).text(Tag.SenderCompID, compId)
      writer.text(Tag.TargetCompID, clientId).integer(Tag.MsgSeqNum, 1)
      writer.timestamp(Tag.SendingTime, clock.now()).text(Tag.Text, why).end()
    }
    this.close(why)
  }

  /** `delivered` says whether the output so far can be expected to reach the client. */
  private finish(why: string, delivered: boolean): void {
    if (this.state === 'closed') return
    this.state = 'closed'
    this.log.info({ why }, 'FIX connection closed')
    this.session?.end(delivered)
    this.session = undefined
    this.shared.forget(this)
    this.shared.options.sequencer.requestCommit()
  }
}
