import { type Actor, type Denial, deny } from '../operations/operation.js'
import { given, type Optional } from '../optional.js'
import type { MarketState } from '../state.js'
import type { StoredLogin } from './register.js'

export type LoginFields = Optional<Omit<StoredLogin, 'login'>>

/** The core reads no configuration, so a command brings what it needs to know of the logins. */
export interface LoginChange {
  readonly login: string
  readonly isNew: boolean
  readonly fields: LoginFields
  /** The login as it stands. */
  readonly current?: StoredLogin | undefined
  /** The logins that can act as operator now. */
  readonly operators: readonly string[]
}

export function canOperate({ role, readOnly, revoked }: StoredLogin): boolean {
  return role === 'operator' && !readOnly && !revoked
}

const ONLY_MANAGERS_HAVE_AREAS = 'Only a login whose role is technical_manager has areas.'

const BLANK: Omit<StoredLogin, 'login'> = {
  role: 'agent',
  agents: [],
  readOnly: false,
  passwordHash: undefined,
  certificates: [],
  revoked: false,
}

function checkAgents(state: MarketState, { role, agents }: StoredLogin): Denial | undefined {
  const field = 'agents'
  if (role !== 'agent' && agents.length > 0) {
    return deny('bad_request', 'Only a login whose role is agent acts for agents.', { field })
  }
  if (role === 'agent' && agents.length === 0) {
    return deny('bad_request', 'Name the agents that the login acts for.', { field })
  }
  const stranger = agents.find((agent) => !state.agents.has(agent))
  if (stranger === undefined) return undefined
  return deny('not_found', `There is no agent ${stranger}.`, { field })
}

/** Makes or changes a login. Its output leaves the hash out. */
export function setLogin(
  state: MarketState,
  { login, isNew, fields, current, operators }: LoginChange,
  by: Actor,
): Omit<StoredLogin, 'passwordHash'> | Denial {
  // Hashing takes a while, and the one who asked may have been revoked meanwhile.
  if (!operators.includes(by.login)) return deny('not_authorised', 'You are not an operator.')
  if (isNew !== (current === undefined)) {
    return isNew
      ? deny('conflict', `There is already a login ${login}.`, { field: 'login' })
      : deny('not_found', `There is no login ${login}.`, { field: 'login' })
  }
  if (Object.keys(fields).length === 0) return deny('bad_request', 'Name something to change.')
  const record = { ...BLANK, ...current, ...given(fields), login }
  if (record.role !== 'agent' && fields.role !== undefined) record.agents = fields.agents ?? []
  const denial = (fields.role ?? fields.agents) && checkAgents(state, record)
  if (denial !== undefined) return denial
  if (record.role !== 'technical_manager') {
    if (fields.areas) return deny('bad_request', ONLY_MANAGERS_HAVE_AREAS, { field: 'areas' })
    delete record.areas
  }
  if (!canOperate(record) && operators.every((operator) => operator === login)) {
    return deny('conflict', `${login} is the last operator. Make another first.`)
  }
  state.register.logins.set(login, record)
  const { role, agents, areas, readOnly, certificates, revoked } = record
  return { login, role, agents, areas, readOnly, certificates, revoked }
}
