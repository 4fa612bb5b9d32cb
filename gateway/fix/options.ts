import type { Logger } from 'pino'
import type { Sequencer } from '../../core/sequencer.js'
import type { Instant } from '../../core/units.js'
import type { Streams } from '../../persistence/streams/streams.js'
import type { Authenticate } from '../access.js'
import type { Feed } from '../feed/feed.js'
import type { GatewayMeter } from '../metrics/meter.js'
import type { Operations } from '../operations.js'

export interface FixLimits {
  readonly maxMessageBytes: number
  readonly logonTimeoutMs: number
  /** For each connection; 0 for no limit. */
  readonly messagesPerSecond: number
  readonly maxUnsentBytes: number
  /** Logged on or not, those in a TLS handshake included. */
  readonly maxConnections: number
}

export interface FixOptions {
  readonly sequencer: Sequencer
  readonly operations: Operations
  readonly feed: Feed
  readonly streams: Streams
  /** Real time, in whole milliseconds. */
  readonly clock: { now(): Instant }
  readonly limits: FixLimits
  readonly compId: string
  readonly log: Logger
  readonly meter?: GatewayMeter
  readonly authenticate: Authenticate
}
