import { copyOf } from '../book/order.js'
import type { FilledEvent, OrderView, TradeEvent } from '../events.js'
import type { Agent } from '../members/agent.js'
import { Denial, deny } from '../operations/operation.js'
import { takeStep } from '../otc/model.js'
import type { MarketState } from '../state.js'
import { type Deal, undoTrade } from '../trading/effects.js'
import type { Instant } from '../units.js'

/** A trade as the journal has it. The core keeps no trades, so an operation is handed these. */
export interface TradeRecord {
  readonly trade: TradeEvent
  readonly time: Instant
  /** The buyer's, then the seller's. */
  readonly fills: readonly FilledEvent[]
}

/** The trade with what it touches, or why it cannot be cancelled. */
export function cancellable(state: MarketState, { trade, time }: TradeRecord): Deal | Denial {
  const listing = state.listings.get(trade.product)
  const [buyer, seller] = [trade.buy, trade.sell].map(({ agent }) => state.agents.get(agent))
  if (time < (state.today?.start ?? 0) || !listing || !buyer || !seller) {
    return deny('closed', `Trade ${trade.trade} is from an earlier day, so it is final.`)
  }
  if (state.corrections.cancelledTrades.has(trade.trade)) {
    return deny('conflict', `Trade ${trade.trade} is already cancelled.`)
  }
  return { trade, time, listing, buyer, seller }
}

/** Takes a trade of today out of positions, limits and prices, and tells its parties why. */
export function cancelTrade(
  state: MarketState,
  record: TradeRecord,
  reason: string,
): Denial | undefined {
  const deal = cancellable(state, record)
  if (deal instanceof Denial) return deal
  state.corrections.cancelledTrades.add(deal.trade.trade)
  undoTrade(deal)
  state.report.publish({ type: 'tradeCancelled', trade: deal.trade, tradedAt: deal.time })
  cancelFill(state, deal.buyer, record.fills[0], reason)
  cancelFill(state, deal.seller, record.fills[1], reason)
  closeRequests(state, deal.trade)
  return undefined
}

/** However a trade comes to be cancelled, whatever waited for that is settled. */
function closeRequests(state: MarketState, { trade, buy }: TradeEvent): void {
  const request = state.corrections.requests.get(trade)
  if (request !== undefined) request.status = 'cancelled'
  const registration = state.otc.registrations.get(buy.id)
  if (registration?.trade === trade) takeStep(state, registration, 'cancelled')
}

function cancelFill(state: MarketState, agent: Agent, fill: FilledEvent, reason: string): void {
  const { trade, phase, price, quantity } = fill
  state.report.publish({
    type: 'fillCancelled',
    agent: agent.name,
    sequence: ++agent.lastSequence,
    orderAfter: withoutFill(agent, fill),
    fill: fill.sequence,
    trade,
    phase,
    price,
    quantity,
    reason,
  })
}

/** Takes the fill off its order, which may have traded more, been modified or ended since. */
function withoutFill({ orders }: Agent, { order, price, quantity }: FilledEvent): OrderView {
  const live = orders.list().find(({ number }) => number === order.number)
  const standing = order.number === 0 ? undefined : orders.unfill(order.id, quantity, price)
  if (live === undefined) {
    return {
      ...order,
      open: 0,
      filled: standing?.filled ?? 0,
      filledValue: standing?.filledValue ?? 0,
    }
  }
  live.filled -= quantity
  live.filledValue -= price * quantity
  return copyOf(live)
}
