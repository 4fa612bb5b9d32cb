import type { Agent } from '../members/agent.js'
import { Protection } from '../members/protection.js'
import { refuse } from '../refusals.js'
import type { MarketState } from '../state.js'
import { unknownAgent } from '../trading/validation.js'
import { withdraw } from '../trading/withdrawal.js'
import { HOUR } from '../units.js'
import type { AgentRequest, ProtectionCommand } from './commands.js'
import { DONE, type Outcome, refused } from './events.js'
import { massCancel } from './mass-cancel.js'
import { massQuote } from './quotes.js'

export function answerRequest(state: MarketState, request: AgentRequest): void {
  const agent = state.agents.get(request.agent)
  const outcome = agent ? perform(state, agent, request) : refused(unknownAgent(request.agent))
  const sequence = agent ? ++agent.lastSequence : 0
  state.report.publish({ type: 'answered', agent: request.agent, sequence, request, ...outcome })
}

function perform(state: MarketState, agent: Agent, request: AgentRequest): Outcome {
  switch (request.type) {
    case 'quote':
      return massQuote(state, agent, request)
    case 'massCancel':
      return massCancel(state, agent, request)
    case 'killSwitch':
      return setKillSwitch(state, agent, request.on)
    case 'protection':
      return setProtection(agent, request)
  }
}

function setKillSwitch(state: MarketState, agent: Agent, on: boolean): Outcome {
  agent.killSwitch = on
  const orders = on ? agent.orders.list() : []
  withdraw(state, orders, 'kill_switch')
  return { ...DONE, cancelled: orders.length }
}

function setProtection(agent: Agent, { quantity, windowMs }: ProtectionCommand): Outcome {
  if (!Number.isInteger(quantity) || quantity < 0) {
    return refused(refuse('bad_quantity', 'Give a whole quantity, or 0 for no protection.'))
  }
  if (quantity > 0 && !(Number.isInteger(windowMs) && windowMs >= 1 && windowMs <= HOUR)) {
    return refused(refuse('not_allowed', `The window must be from 1 to ${HOUR} milliseconds.`))
  }
  agent.protection = quantity === 0 ? undefined : new Protection(quantity, windowMs)
  return DONE
}

/** Cancels every order that a guarded login entered, whatever its validity. */
export function disconnect(state: MarketState, login: string): void {
  for (const name of state.guardedLogins.get(login) ?? []) {
    const orders = state.agents.get(name)?.orders.list() ?? []
    withdraw(
      state,
      orders.filter((order) => order.login === login),
      'disconnected',
    )
  }
  state.guardedLogins.delete(login)
}
