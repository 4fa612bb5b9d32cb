import type { Match } from '../auction/model.js'
import type { Order } from '../book/order.js'
import type { RemovalReason, TradeEvent, TradeParty, TradePhase } from '../events.js'
import type { Requester } from '../reporter.js'
import { noteTrade } from '../requested-auctions/bidding.js'
import { revalue } from '../risk/operating-limit.js'
import type { MarketState } from '../state.js'
import type { Price } from '../units.js'
import { applyTrade } from './effects.js'

function party({ agent, portfolio, id }: Order): TradeParty {
  return { agent, portfolio, id }
}

function fill(state: MarketState, order: Order, trade: TradeEvent): void {
  order.listing.book.consume(order, trade.quantity)
  order.open -= trade.quantity
  order.filled += trade.quantity
  order.filledValue += trade.price * trade.quantity
  revalue(order)
  const { owner } = order
  if (order.isQuote && owner.protection?.trips(trade.quantity, state.report.time)) {
    state.trippedAgents.push(owner)
  }
  if (order.open === 0) owner.end(order, 'filled')
  state.report.filled(order, trade)
}

export function makeTrade(
  state: MarketState,
  match: Match<Order>,
  price: Price,
  phase: TradePhase,
): void {
  const { buy, sell, quantity } = match
  const trade: TradeEvent = {
    type: 'trade',
    trade: ++state.lastTrade,
    product: buy.product,
    phase,
    price,
    quantity,
    buy: party(buy),
    sell: party(sell),
  }
  const { time } = state.report
  applyTrade({ trade, time, listing: buy.listing, buyer: buy.owner, seller: sell.owner })
  state.report.publish(trade)
  fill(state, buy, trade)
  fill(state, sell, trade)
  if (buy.listing.product.auction !== undefined) noteTrade(state, trade, buy, sell)
}

/** Ends an order that still has quantity open. */
export function removeOrder(
  state: MarketState,
  order: Order,
  reason: RemovalReason,
  request?: Requester,
): void {
  order.listing.book.remove(order)
  order.owner.end(order, reason === 'expired' ? 'expired' : 'cancelled')
  state.report.removed(order, reason, request)
}
