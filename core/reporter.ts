import type { Order } from './book/order.js'
import type { CancelCommand, OrderCommand } from './commands.js'
import type { EventListener, MarketEvent, RemovalReason, TradeEvent } from './events.js'
import type { Agent } from './members/agent.js'
import type { Refusal } from './refusals.js'
import type { Instant, Quantity } from './units.js'

/** An order's identity just before a modification. */
export interface Superseded {
  readonly id: string
  readonly open: Quantity
  readonly login: string
}

/** Who asked for an order to be cancelled. */
export type Requester = Pick<CancelCommand, 'login' | 'requestId'>

/** Builds the events, numbers each agent's own, and hands them to the listener. */
export class Reporter {
  time: Instant = 0
  listener: EventListener = () => {}

  publish(event: MarketEvent): void {
    this.listener(event, this.time)
  }

  accepted(order: Order): void {
    const { owner } = order
    this.publish({ type: 'accepted', agent: owner.name, sequence: ++owner.lastSequence, order })
  }

  replaced(order: Order, previous: Superseded): void {
    this.publish({
      type: 'replaced',
      agent: order.agent,
      sequence: ++order.owner.lastSequence,
      order,
      previousId: previous.id,
      previousOpen: previous.open,
      previousLogin: previous.login,
    })
  }

  filled(order: Order, { trade, phase, price, quantity }: TradeEvent): void {
    const sequence = ++order.owner.lastSequence
    const { agent } = order
    this.publish({ type: 'filled', agent, sequence, order, trade, phase, price, quantity })
  }

  restated(order: Order, repriced: boolean): void {
    const sequence = ++order.owner.lastSequence
    this.publish({ type: 'restated', agent: order.agent, sequence, order, repriced })
  }

  removed(order: Order, reason: RemovalReason, request?: Requester): void {
    this.publish({
      type: 'removed',
      agent: order.agent,
      sequence: ++order.owner.lastSequence,
      order,
      reason,
      requestId: request?.requestId ?? '',
      requestLogin: request?.login ?? '',
    })
  }

  rejected(agent: Agent | undefined, command: OrderCommand | CancelCommand, why: Refusal): void {
    const named = command.type === 'cancel' ? command.id : command.replaces
    this.publish({
      type: 'rejected',
      agent: command.agent,
      sequence: agent === undefined ? 0 : ++agent.lastSequence,
      reason: why.reason,
      message: why.message,
      command,
      standing: named === '' ? undefined : agent?.orders.standing(named),
    })
  }
}
