import type { CloseCallCommand } from './calls/call.js'
import type { MemberSegment } from './members/standing.js'
import type { OrderType } from './order-types.js'
import type { Area } from './products/families.js'
import type { MarketDay } from './calendar/market-day.js'
import type { OperationCommand } from './operations/command.js'
import type { AgentRequest, ConnectionCommand } from './requests/commands.js'
import type { MarketSettings } from './settings.js'
import type { Day, Instant, Price, Quantity, Side } from './units.js'

export const VALIDITIES = ['session', 'auction', 'extended'] as const
export type Validity = (typeof VALIDITIES)[number]

/** Who asks. Reports on an order go to the login that entered it. */
export interface Origin {
  readonly agent: string
  readonly login: string
}

/** Enters an order, or with `replaces` modifies one. Build it with `orderCommand`. */
export interface OrderCommand extends Origin {
  readonly type: 'order'
  /** The agent's own name for the order. */
  readonly id: string
  /** The id of the open order that this one replaces, or empty. */
  readonly replaces: string
  /** Empty for the agent's default portfolio. */
  readonly portfolio: string
  readonly product: string
  readonly side: Side
  readonly orderType: OrderType
  readonly validity: Validity
  readonly quantity: Quantity
  /** In a modification: whether `quantity` includes what is already filled, as FIX has it. */
  readonly includesFilled: boolean
  /** Ignored for a market order. */
  readonly price: Price
  /** An iceberg's visible quantity and price step; otherwise 0. */
  readonly peak: Quantity
  readonly step: Price
  /** For a take, the public id of the AON selected; otherwise 0. */
  readonly target: number
  /** The day of the session that the order is meant for; 0 for the product's current or next. */
  readonly sessionDay: Day
  /** Whether warnings are confirmed. */
  readonly confirmed: boolean
  /** Names a condition that the sender attached and the market does not offer, or is empty. */
  readonly unsupported: string
}

export interface CancelCommand extends Origin {
  readonly type: 'cancel'
  /** The order to cancel. */
  readonly id: string
  /** The sender's name for this request, echoed in the answer; may be empty. */
  readonly requestId: string
  /** If given, these must be the order's. */
  readonly product: string
  readonly side: Side | undefined
}

/** Admits an agent, or restates one that exists. */
export interface AgentCommand {
  readonly type: 'agent'
  readonly agent: string
  /** The first is the default. */
  readonly portfolios: readonly string[]
  readonly liquidityProvider: boolean
  /** The declared business group, or empty. */
  readonly group: string
  readonly marketMaker?: boolean | undefined
  readonly eic?: string | undefined
  /** Each of these three, if unset, allows everything. */
  readonly segments?: readonly MemberSegment[] | undefined
  readonly areas?: readonly Area[] | undefined
  readonly ccpAuthorised?: boolean | undefined
  /** The cents of Spot guarantees that the agent starts with. */
  readonly guarantees?: number | undefined
}

/** The journal's first command, and any later change of configuration. */
export interface ConfigureCommand {
  readonly type: 'configure'
  readonly settings: MarketSettings
}

/** Starts a calendar day. It carries the day's UTC boundaries, so the core needs no time zones. */
export interface DayCommand extends MarketDay {
  readonly type: 'day'
}

/** The venue is back at `at` after an outage. It is applied ahead of the timers that were missed. */
export interface RestartCommand {
  readonly type: 'restart'
  readonly at: Instant
}

/** Only lets time pass, so that whatever has fallen due happens. */
export interface TickCommand {
  readonly type: 'tick'
}

export type Command =
  | OrderCommand
  | CancelCommand
  | AgentRequest
  | ConnectionCommand
  | OperationCommand
  | AgentCommand
  | ConfigureCommand
  | DayCommand
  | RestartCommand
  | CloseCallCommand
  | TickCommand

type OrderEssentials = Pick<OrderCommand, 'agent' | 'id' | 'product' | 'side' | 'quantity'>

/** Fills in the defaults. Every order command gets one shape, which keeps the engine fast. */
export function orderCommand(order: OrderEssentials & Partial<OrderCommand>): OrderCommand {
  return {
    type: 'order',
    agent: order.agent,
    login: order.login ?? order.agent,
    id: order.id,
    replaces: order.replaces ?? '',
    portfolio: order.portfolio ?? '',
    product: order.product,
    side: order.side,
    orderType: order.orderType ?? 'simple',
    validity: order.validity ?? 'session',
    quantity: order.quantity,
    includesFilled: order.includesFilled ?? false,
    price: order.price ?? 0,
    peak: order.peak ?? 0,
    step: order.step ?? 0,
    target: order.target ?? 0,
    sessionDay: order.sessionDay ?? 0,
    confirmed: order.confirmed ?? false,
    unsupported: order.unsupported ?? '',
  }
}

export function cancelCommand(
  cancel: Pick<CancelCommand, 'agent' | 'id'> & Partial<CancelCommand>,
): CancelCommand {
  return {
    type: 'cancel',
    agent: cancel.agent,
    login: cancel.login ?? cancel.agent,
    id: cancel.id,
    requestId: cancel.requestId ?? '',
    product: cancel.product ?? '',
    side: cancel.side,
  }
}
