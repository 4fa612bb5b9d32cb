import type * as Wire from '../../proto/wire/generated/messages.js'
import type { Access } from '../access.js'
import type { WsOptions } from './options.js'

export const DEFAULT_HEARTBEAT_SECONDS = 10
const MAX_HEARTBEAT_SECONDS = 300
const PUBLIC: Access = { login: '', role: 'agent', agents: [], readOnly: true }

/** Why the venue ends a connection. */
export interface Farewell {
  readonly reason:
    | 'logout'
    | 'not_authorised'
    | 'bad_logon'
    | 'bad_resume'
    | 'bad_frame'
    | 'superseded'
    | 'revoked'
    | 'silent'
    | 'throttled'
    | 'stopping'
    | 'stale'
  readonly message: string
}

/** What the logon entitles the connection to, or why it is refused. */
export function checkLogon(logon: Wire.Logon, options: WsOptions): Access | Farewell {
  const { login, token } = logon
  if (logon.heartbeatSeconds > MAX_HEARTBEAT_SECONDS) {
    return {
      reason: 'bad_logon',
      message: `Heartbeats are at most ${MAX_HEARTBEAT_SECONDS} s apart.`,
    }
  }
  const staleness = options.following?.staleness()
  if (staleness !== undefined) return { reason: 'stale', message: staleness }
  const access = login === '' ? PUBLIC : options.authenticate(login, token)
  if (access === undefined) {
    return { reason: 'not_authorised', message: 'The login or its token is wrong or has expired.' }
  }
  // Whatever else other roles may do for an agent, they neither see nor enter its orders.
  const agents = access.role === 'agent' ? access.agents : []
  const readOnly =
    access.readOnly || logon.readOnly || agents.length === 0 || options.following !== undefined
  const granted = { ...access, agents, readOnly }
  return checkResume(logon.resume, granted, options) ?? granted
}

function checkResume(
  resume: readonly Wire.StreamPosition[],
  { agents }: Access,
  { agentStreams, following }: WsOptions,
): Farewell | undefined {
  for (const { agent, sequence } of resume) {
    if (!agents.includes(agent)) {
      return { reason: 'bad_resume', message: 'It names an agent that the login does not act for.' }
    }
    const { position } = agentStreams.of(agent).events
    if (sequence > position) {
      // The client may have heard from the primary what has yet to reach a follower.
      const reason = following === undefined ? 'bad_resume' : 'stale'
      return { reason, message: `The stream of ${agent} ends at ${position}.` }
    }
  }
  return undefined
}

/** The answer to a logon that was accepted. */
export function welcome(
  access: Access,
  heartbeatSeconds: number,
  options: WsOptions,
): Wire.LoggedOn {
  const { sequencer, agentStreams, limits } = options
  return {
    login: access.login,
    agents: access.agents.map((agent) => ({
      agent,
      sequence: agentStreams.of(agent).events.position,
    })),
    readOnly: access.readOnly,
    heartbeatSeconds,
    time: sequencer.now(),
    sandbox: sequencer.market.settings.sandbox,
    maxFrameBytes: limits.maxMessageBytes,
    messagesPerSecond: limits.messagesPerSecond,
  }
}
