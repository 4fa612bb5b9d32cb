import type { SiteHeaders } from '../front-door/sites.js'
import type { TlsMaterial } from '../front-door/tls.js'
import type { Sink } from '../outbox.js'
import type { Peer } from './connection.js'

/** How long a client has to read our last words and close its end. */
export const LINGER_MS = 2000
export const NORMAL_CLOSURE = 1000
export const NOT_A_PAGE = 'This port speaks WebSocket only.'

/** What either WebSocket library needs to know. */
export interface ListenerOptions {
  readonly host: string
  readonly port: number
  readonly tls: TlsMaterial | undefined
  /** A longer message closes its connection unread. */
  readonly maxPayloadBytes: number
  readonly handshakeTimeoutMs: number
  /** Why a handshake must be refused, or nothing. */
  refusal(headers: SiteHeaders): string | undefined
  accept(transport: Sink, remote: string): Peer
  onError(error: Error): void
}

export interface Listener {
  readonly port: number
  /** Stops listening, and resolves when every socket has closed. */
  close(): Promise<void>
}

/** Each write is one binary message. Rejects with the system's error if it cannot listen. */
export type Listen = (options: ListenerOptions) => Promise<Listener>
