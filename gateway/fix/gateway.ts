import type { Logger } from 'pino'
import type { MarketEvent, OrderReport } from '../../core/events.js'
import type { Participant } from '../../core/sequencer.js'
import type { Instant } from '../../core/units.js'
import { FixMessage } from '../../proto/fix/message.js'
import type { Client } from '../access.js'
import { Outboxes, type Transport } from '../outbox.js'
import { Connection, type Peer, type Venue } from './connection.js'
import { Login } from './login.js'
import type { FixOptions } from './options.js'

const STOPPING = 'The venue is stopping'

/**
 * The FIX acceptor, with no sockets or timers of its own. It joins the sequencer when it is made.
 * Make it before any command is submitted, or reports for clients that are away would be missed.
 */
export class FixGateway implements Participant {
  readonly log: Logger
  private readonly connections = new Set<Connection>()
  /** Every login that has ever used FIX, connected or not. */
  private readonly logins = new Map<string, Login>()
  private readonly venue: Venue
  private stopped = false

  constructor(private readonly options: FixOptions) {
    const { sequencer, streams, limits } = options
    this.log = options.log
    this.venue = {
      options,
      outboxes: new Outboxes(() => sequencer.requestCommit(), limits.maxUnsentBytes),
      message: new FixMessage(),
      login: (name) => this.logins.get(name) ?? this.addLogin(name),
      forget: (connection) => this.connections.delete(connection),
    }
    for (const name of Login.namesIn(streams)) this.addLogin(name)
    sequencer.join(this)
  }

  /** Takes on a new connection. `remote` names it in the log. */
  accept(transport: Transport, remote: string, client?: Client): Peer {
    const connection = new Connection(this.venue, transport, remote, client)
    this.connections.add(connection)
    if (this.stopped) connection.dismiss(STOPPING)
    return connection
  }

  /** Sends heartbeats and applies timeouts. Call it several times a second. */
  tick(): void {
    const { clock, streams, sequencer } = this.options
    const now = clock.now()
    for (const connection of this.connections) connection.tick(now)
    // How far the output has got is noted after a commit, and is not worth one of its own at once.
    if (streams.changed.length > 0) sequencer.requestCommit()
  }

  /** Logs a login out, if it is logged on. */
  dismiss(login: string, why: string): void {
    this.logins.get(login)?.session?.logOut(why)
  }

  /** Logs everyone out. Resolves once that is durable and written. */
  stop(): Promise<void> {
    this.stopped = true
    for (const connection of this.connections) connection.dismiss(STOPPING)
    return new Promise((resolve) => this.options.sequencer.whenDurable(resolve))
  }

  onEvent(event: MarketEvent, time: Instant): void {
    switch (event.type) {
      case 'accepted':
      case 'filled':
        return this.report(event.order.login, event, time)
      case 'replaced':
        return this.reportToBoth(event.order.login, event.previousLogin, event, time)
      case 'removed':
        return this.reportToBoth(event.order.login, event.requestLogin, event, time)
      case 'rejected':
        return this.report(event.command.login, event, time)
      case 'restated':
        if (event.repriced) this.report(event.order.login, event, time)
    }
  }

  seal(): void {
    this.venue.outboxes.seal()
  }

  release(): void {
    this.venue.outboxes.release()
  }

  private report(login: string, event: OrderReport, time: Instant): void {
    this.logins.get(login)?.deliverEvent(event, time)
  }

  private reportToBoth(owner: string, other: string, event: OrderReport, time: Instant): void {
    this.report(owner, event, time)
    if (other !== owner && other !== '') this.report(other, event, time)
  }

  private addLogin(name: string): Login {
    const login = new Login(name, this.options.streams)
    this.logins.set(name, login)
    return login
  }
}
