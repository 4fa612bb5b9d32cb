import type { OrderView, Private, TradeEvent, TradePhase } from '../events.js'
import type { Instant, Price, Quantity } from '../units.js'

/** A trade no longer stands (Rules §4.6). Its parties' `fillCancelled` events follow. */
export interface TradeCancelledEvent {
  readonly type: 'tradeCancelled'
  readonly trade: TradeEvent
  /** When the trade was made. */
  readonly tradedAt: Instant
}

/** Undoes one `filled` event. The quantity does not return to the book. */
export interface FillCancelledEvent extends Private {
  readonly type: 'fillCancelled'
  /** The order as it now stands, without the fill. */
  readonly orderAfter: OrderView
  /** The `sequence` of the `filled` event. */
  readonly fill: number
  readonly trade: number
  readonly phase: TradePhase
  readonly price: Price
  readonly quantity: Quantity
  readonly reason: string
}
