import type { Logger } from 'pino'
import type { Sequencer } from '../../core/sequencer.js'
import type { Instant } from '../../core/units.js'
import type { Streams } from '../../persistence/streams.js'

export interface FixLimits {
  readonly maxMessageBytes: number
  readonly logonTimeoutMs: number
  /** For each connection; 0 for no limit. */
  readonly messagesPerSecond: number
  readonly maxUnsentBytes: number
}

/** From a Logon. An absent field is empty. */
export interface Credentials {
  /** SenderCompID (49). */
  readonly login: string
  readonly username: string
  readonly password: string
}

export interface Access {
  /** Owns the sequence numbers, and receives the reports on the orders that it enters. */
  readonly login: string
  /** Whom the login may trade for. The first is the default. */
  readonly agents: readonly string[]
}

export interface FixOptions {
  readonly sequencer: Sequencer
  readonly streams: Streams
  /** Real time, in whole milliseconds. */
  readonly clock: { now(): Instant }
  readonly limits: FixLimits
  readonly compId: string
  readonly log: Logger
  /** Gives nothing to refuse the Logon. */
  readonly authenticate: (
    credentials: Credentials,
  ) => Promise<Access | undefined> | Access | undefined
}
