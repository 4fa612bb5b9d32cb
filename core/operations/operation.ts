import type { RefusalReason } from '../refusals.js'
import type { MarketState } from '../state.js'

export const ROLES = ['operator', 'agent', 'broker', 'technical_manager', 'ccp'] as const
export type Role = (typeof ROLES)[number]

/** Who gave a command. It is journaled with the command. */
export interface Actor {
  readonly login: string
  readonly role: Role
  /** Whom the login acts for. */
  readonly agents: readonly string[]
}

/** For what the venue does by itself, when a term runs out. */
export const THE_VENUE: Actor = { login: '', role: 'operator', agents: [] }

export type DenialReason = RefusalReason | 'bad_request' | 'not_found' | 'conflict'

/** Which part of the input is at fault. Rows count from 0. */
export interface Place {
  readonly row?: number | undefined
  readonly field?: string | undefined
}

export interface DenialDetails extends Place {
  readonly reason: DenialReason
  readonly message: string
}

/** An operation's refusal. It has changed nothing. */
export class Denial {
  constructor(readonly details: DenialDetails) {}

  at(place: Place): Denial {
    return new Denial({ ...this.details, ...place })
  }
}

export function deny(reason: DenialReason, message: string, place: Place = {}): Denial {
  return new Denial({ reason, message, ...place })
}

/**
 * Any change but an order: an admission, a limit, a claim. Its input and output are journaled as
 * JSON, so they are plain data. It checks everything first, and then changes the state.
 */
export type Operation<Input = never, Output extends object = object> = (
  state: MarketState,
  input: Input,
  by: Actor,
) => Output | Denial

/** Whether the actor may see and decide what belongs to that agent. */
export function actsFor(by: Actor, agent: string): boolean {
  return by.role === 'operator' || (by.role === 'agent' && by.agents.includes(agent))
}
