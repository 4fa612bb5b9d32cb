import type { TradeRecord } from '../corrections/cancel-trade.js'
import type { FilledEvent, TradeEvent, TradePhase } from '../events.js'
import type { Agent } from '../members/agent.js'
import type { Listing } from '../sessions/listing.js'
import type { MarketState } from '../state.js'
import { applyTrade } from '../trading/effects.js'
import type { Price, Quantity, Side } from '../units.js'

export interface Bargain {
  /** Stands where each party's order id would. */
  readonly id: string
  readonly listing: Listing
  readonly buyer: Agent
  readonly seller: Agent
  readonly price: Price
  readonly quantity: Quantity
  /** For a trade that moves here from another product's book. */
  readonly portfolios?: Readonly<Record<Side, string>>
}

/**
 * Books a trade with no orders behind it, and checks nothing. It belongs to no portfolio (Futures
 * §6.1.1). Each party gets a fill whose order has the number 0.
 */
export function bookTrade(
  state: MarketState,
  { id, listing, buyer, seller, price, quantity, portfolios }: Bargain,
  phase: TradePhase = 'otc',
): TradeRecord {
  const trade: TradeEvent = {
    type: 'trade',
    trade: ++state.lastTrade,
    product: listing.product.code,
    phase,
    price,
    quantity,
    buy: { agent: buyer.name, portfolio: portfolios?.buy ?? '', id },
    sell: { agent: seller.name, portfolio: portfolios?.sell ?? '', id },
  }
  const { time } = state.report
  applyTrade({ trade, time, listing, buyer, seller })
  state.report.publish(trade)
  const fills = [fillOf(trade, buyer, 'buy'), fillOf(trade, seller, 'sell')]
  for (const fill of fills) state.report.publish(fill)
  return { trade, time, fills }
}

function fillOf(event: TradeEvent, party: Agent, side: Side): FilledEvent {
  const { trade, product, phase, price, quantity } = event
  const order = {
    ...event[side],
    login: '',
    number: 0,
    publicId: 0,
    product,
    side,
    orderType: 'simple',
    validity: 'session',
    price,
    open: 0,
    filled: quantity,
    filledValue: price * quantity,
    peak: 0,
    step: 0,
  } as const
  const sequence = ++party.lastSequence
  return { type: 'filled', agent: party.name, sequence, order, trade, phase, price, quantity }
}
