import { isPrivate, type MarketEvent } from '../../core/events.js'
import type { Participant } from '../../core/sequencer.js'
import type { Instant } from '../../core/units.js'
import type { ConnectionSummary } from '../access.js'
import { Outboxes, type Sink } from '../outbox.js'
import { Connection, type Peer, type Venue } from './connection.js'
import type { EventCursor } from './event-cursor.js'
import type { Farewell } from './logon.js'
import type { WsOptions } from './options.js'

const STOPPING: Farewell = { reason: 'stopping', message: 'The venue is stopping.' }
const FULL: Farewell = { reason: 'throttled', message: 'The venue has too many connections.' }
const REVOKED: Farewell = { reason: 'revoked', message: "The login's access has changed." }
const SUPERSEDED: Farewell = { reason: 'superseded', message: 'The login has connected again.' }

/**
 * The WebSocket protocol, with no sockets or timers of its own. It joins the sequencer when it is
 * made, which must be after the feed. It stores nothing: clients resume from the agents' streams.
 */
export class WsGateway implements Participant {
  private readonly connections = new Set<Connection>()
  private readonly cursors = new Map<string, Set<EventCursor>>()
  private readonly venue: Venue
  private stopped = false

  constructor(readonly options: WsOptions) {
    const { sequencer, limits } = options
    this.venue = {
      options,
      outboxes: new Outboxes(() => sequencer.requestCommit(), limits.maxUnsentBytes),
      supersede: (login) => {
        const trading = this.connectionsOf(login).find(({ session }) => !session?.access.readOnly)
        trading?.dismiss(SUPERSEDED)
      },
      follow: ({ cursors }) => {
        for (const cursor of cursors) {
          const others = this.cursors.get(cursor.agent) ?? new Set()
          this.cursors.set(cursor.agent, others.add(cursor))
        }
      },
      forget: (connection) => {
        this.connections.delete(connection)
        for (const cursor of connection.session?.cursors ?? []) {
          this.cursors.get(cursor.agent)?.delete(cursor)
        }
      },
    }
    sequencer.join(this)
  }

  /** Takes on a new connection. `remote` names it in the log. */
  accept(transport: Sink, remote: string): Peer {
    const connection = new Connection(this.venue, transport, remote)
    this.connections.add(connection)
    if (this.stopped) connection.dismiss(STOPPING)
    else if (this.connections.size > this.options.limits.maxConnections) connection.dismiss(FULL)
    return connection
  }

  /** Ends all of a login's connections now. It may not be called from an event. */
  dropLogin(login: string): void {
    for (const connection of this.connectionsOf(login)) connection.dismiss(REVOKED)
  }

  list(): ConnectionSummary[] {
    return [...this.connections].map((connection) => connection.summary())
  }

  /** Sends heartbeats and applies timeouts. Call it several times a second. */
  tick(): void {
    const now = this.options.clock.now()
    const message = this.options.following?.staleness()
    for (const connection of this.connections) {
      // A book that has stopped moving must not pass for a quiet market.
      if (message !== undefined && connection.session)
        connection.dismiss({ reason: 'stale', message })
      else connection.tick(now)
    }
  }

  /** Logs everyone out. Resolves once that is durable and written. */
  stop(): Promise<void> {
    this.stopped = true
    for (const connection of this.connections) connection.dismiss(STOPPING)
    return new Promise((resolve) => this.options.sequencer.whenDurable(resolve))
  }

  onEvent(event: MarketEvent, time: Instant): void {
    if (this.connections.size === 0 || !isPrivate(event)) return
    const cursors = this.cursors.get(event.agent)
    if (cursors !== undefined) for (const cursor of cursors) cursor.onEvent(event, time)
  }

  seal(): void {
    this.venue.outboxes.seal()
  }

  release(): void {
    this.venue.outboxes.release()
  }

  private connectionsOf(login: string): Connection[] {
    return [...this.connections].filter(({ session }) => session?.access.login === login)
  }
}
