import type { ClearingEvent } from './clearing/state.js'
import type { CancelCommand, OrderCommand, Validity } from './commands.js'
import type { FillCancelledEvent, TradeCancelledEvent } from './corrections/events.js'
import type { PerformedEvent } from './operations/command.js'
import type { OrderType } from './order-types.js'
import type { OtcEvent } from './otc/model.js'
import type { PublicationEvent } from './prices/events.js'
import type { Product } from './products/product.js'
import type { Refusal, RefusalReason } from './refusals.js'
import type { AuctionEndedEvent } from './requested-auctions/model.js'
import type { RequestEvent } from './requests/events.js'
import type { InitialLimitsEvent } from './risk/daily.js'
import type { Day, Instant, Price, Quantity, Side } from './units.js'

/** The states of a product's session (Rules §4.1.2). */
export type Phase = 'UPC' | 'AUC' | 'MAT' | 'CON' | 'INT' | 'FIN'

/** Why an order left unfilled. A refusal's word means that the order failed re-entry. */
export type RemovalReason =
  | 'cancelled'
  | 'unfilled'
  | 'expired'
  | 'disconnected'
  | 'kill_switch'
  | 'protection'
  | RefusalReason

export const TRADE_PHASES = ['auction', 'continuous', 'otc'] as const
export type TradePhase = (typeof TRADE_PHASES)[number]

/** An order just after an event. The engine lends its live order: copy what you keep. */
export interface OrderView {
  readonly agent: string
  readonly login: string
  readonly portfolio: string
  /** The agent's own name for the order. */
  readonly id: string
  /** Counts the agent's orders from 1, and survives a modification. */
  readonly number: number
  /** What other agents know the order by, unique within its product; 0 while it has none. */
  readonly publicId: number
  readonly product: string
  readonly side: Side
  readonly orderType: OrderType
  readonly validity: Validity
  /** 0 for a market order. */
  readonly price: Price
  /** Still to trade, hidden part included. */
  readonly open: Quantity
  /** Traded so far, under earlier ids too. */
  readonly filled: Quantity
  /** The sum of price times quantity over the fills. */
  readonly filledValue: number
  readonly peak: Quantity
  readonly step: Price
}

/** Meant for one agent. `sequence` counts that agent's events from 1, without gaps. */
export interface Private {
  readonly agent: string
  readonly sequence: number
}

export interface AcceptedEvent extends Private {
  readonly type: 'accepted'
  readonly order: OrderView
}

/** A modification was accepted: `order` is the new one. */
export interface ReplacedEvent extends Private {
  readonly type: 'replaced'
  readonly order: OrderView
  readonly previousId: string
  readonly previousOpen: Quantity
  readonly previousLogin: string
}

export interface FilledEvent extends Private {
  readonly type: 'filled'
  readonly order: OrderView
  readonly trade: number
  readonly phase: TradePhase
  readonly price: Price
  readonly quantity: Quantity
}

/** A resting order has a new public id: it shows its next slice, or came out of a closed call. */
export interface RestatedEvent extends Private {
  readonly type: 'restated'
  readonly order: OrderView
  /** Whether an iceberg's step moved the price. */
  readonly repriced: boolean
}

/** An order left unfilled. `order.open` is what it still had to trade. */
export interface RemovedEvent extends Private {
  readonly type: 'removed'
  readonly order: OrderView
  readonly reason: RemovalReason
  /** The cancel request and the login that sent it; both empty if the venue removed the order. */
  readonly requestId: string
  readonly requestLogin: string
}

/** A command was refused, and changed nothing. An unknown agent's `sequence` is 0. */
export interface RejectedEvent extends Private, Refusal {
  readonly type: 'rejected'
  readonly command: OrderCommand | CancelCommand
  /** What is known of the order that a cancel or modification named. */
  readonly standing: OrderStanding | undefined
}

/** What the market remembers of an order until the end of the day on which it leaves. */
export interface OrderStanding {
  readonly number: number
  readonly state: 'open' | 'filled' | 'replaced' | 'cancelled' | 'expired'
  readonly filled: Quantity
  readonly filledValue: number
}

export interface TradeParty {
  readonly agent: string
  readonly portfolio: string
  /** The order's id. */
  readonly id: string
}

/** Comes before the two `filled` events of the trade. The parties are not for publication. */
export interface TradeEvent {
  readonly type: 'trade'
  /** Counts the market's trades from 1. */
  readonly trade: number
  readonly product: string
  readonly phase: TradePhase
  readonly price: Price
  readonly quantity: Quantity
  readonly buy: TradeParty
  readonly sell: TradeParty
}

/** An auction traded. Its trades follow. */
export interface AuctionEvent {
  readonly type: 'auction'
  readonly product: string
  readonly price: Price
  readonly quantity: Quantity
}

export interface PhaseEvent {
  readonly type: 'phase'
  readonly product: string
  readonly phase: Phase
}

export interface ListingEvent {
  readonly type: 'listed' | 'delisted'
  readonly product: string
  readonly day: Day
  /** Given when a product is listed for one auction, since no family tells its terms. */
  readonly terms?: Product
}

export type OrderEvent = AcceptedEvent | ReplacedEvent | FilledEvent | RestatedEvent | RemovedEvent
/** Tells what became of one order, or of a command about one. */
export type OrderReport = OrderEvent | RejectedEvent
export type PrivateEvent = OrderReport | RequestEvent | FillCancelledEvent | OtcEvent
export type MarketEvent =
  | PrivateEvent
  | ClearingEvent
  | InitialLimitsEvent
  | AuctionEndedEvent
  | PerformedEvent
  | PublicationEvent
  | TradeEvent
  | TradeCancelledEvent
  | AuctionEvent
  | PhaseEvent
  | ListingEvent

/** Hears each event as it happens, with its market time. It must not send commands meanwhile. */
export type EventListener = (event: MarketEvent, time: Instant) => void

export function isPrivate(event: MarketEvent): event is PrivateEvent {
  return 'sequence' in event
}

export function isOrderReport(event: MarketEvent): event is OrderReport {
  return event.type === 'rejected' || 'order' in event
}
