import type { MarketEvent } from '../../core/events.js'
import type { Participant } from '../../core/sequencer.js'
import type { Instant } from '../../core/units.js'
import { FixMessage } from '../../proto/fix/message.js'
import type { Client, ConnectionSummary } from '../access.js'
import { Outboxes, type Transport } from '../outbox.js'
import { type Enrolment, LoginRouter } from './logins/router.js'
import type { FixOptions } from './options.js'
import { Connection, type Peer, type Shared } from './session/connection.js'

const STOPPING = 'The venue is stopping'

/**
 * The FIX acceptor, with no sockets or timers of its own. It joins the sequencer when it is made.
 * Make it before any command is submitted, or reports for clients that are away would be missed.
 */
export class FixGateway implements Participant {
  private readonly connections = new Set<Connection>()
  private readonly logins: LoginRouter
  private readonly shared: Shared
  private stopped = false

  constructor(readonly options: FixOptions) {
    const { sequencer, streams, limits } = options
    this.logins = new LoginRouter(streams, sequencer.market.view)
    this.shared = {
      options,
      outboxes: new Outboxes(() => sequencer.requestCommit(), limits.maxUnsentBytes),
      message: new FixMessage(),
      logins: this.logins,
      forget: (connection) => this.connections.delete(connection),
    }
    sequencer.join(this)
  }

  /** Takes on a new connection. `remote` names it in the log. */
  accept(transport: Transport, remote: string, client?: Client): Peer {
    const connection = new Connection(this.shared, transport, remote, client)
    this.connections.add(connection)
    if (this.stopped) connection.dismiss(STOPPING)
    return connection
  }

  /** Keeps a login's messages from now on, without waiting for it to log on with these rights. */
  enrol(access: Enrolment): void {
    this.logins.enrol(access)
    this.options.sequencer.requestCommit()
  }

  list(): ConnectionSummary[] {
    return [...this.connections].map((connection) => connection.summary())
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
    this.logins.find(login)?.session?.logOut(why)
  }

  /** Logs everyone out. Resolves once that is durable and written. */
  stop(): Promise<void> {
    this.stopped = true
    for (const connection of this.connections) connection.dismiss(STOPPING)
    return new Promise((resolve) => this.options.sequencer.whenDurable(resolve))
  }

  onEvent(event: MarketEvent, time: Instant): void {
    this.logins.route(event, time)
  }

  seal(): void {
    this.shared.outboxes.seal()
  }

  release(): void {
    this.shared.outboxes.release()
  }
}
