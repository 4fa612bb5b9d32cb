import type { Logger } from 'pino'
import type { Sequencer } from '../../core/sequencer.js'
import type { Instant } from '../../core/units.js'
import type { AgentStreams } from '../../persistence/streams/agents.js'
import type { Access } from '../access.js'
import type { Feed } from '../feed/feed.js'
import type { Following } from '../following.js'
import type { GatewayMeter } from '../metrics/meter.js'

export interface WsLimits {
  readonly maxMessageBytes: number
  readonly logonTimeoutMs: number
  /** Requests on each connection; 0 for no limit. */
  readonly messagesPerSecond: number
  readonly maxUnsentBytes: number
  readonly maxConnections: number
}

export interface WsOptions {
  readonly sequencer: Sequencer
  readonly agentStreams: AgentStreams
  readonly feed: Feed
  /** Real time, in whole milliseconds. */
  readonly clock: { now(): Instant }
  readonly limits: WsLimits
  readonly log: Logger
  readonly meter?: GatewayMeter
  /** Given on a follower, where every connection is read-only. */
  readonly following?: Following
  /** Gives nothing to refuse the client. */
  readonly authenticate: (login: string, token: string) => Access | undefined
}
