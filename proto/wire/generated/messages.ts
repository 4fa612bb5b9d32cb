// Generated from cierzo.proto by scripts/generate-wire.js. Do not edit.

/** Requests are acted on in order. A frame is at most 64 KiB unless the venue says otherwise. */
export interface ClientFrame {
  requests: Request[]
}

/** All that one durable batch holds for this connection. It may be larger than 64 KiB. */
export interface ServerFrame {
  messages: ServerMessage[]
}

/** Each request gets exactly one answer: the ServerMessage that carries its `ref`. Any request may be answered with `refused`; the other answers are named below. */
export interface Request {
  /** Any number but 0, of your choosing. It means nothing beyond this connection. */
  ref: number
  /** Whom the request is for. Empty for the login's first agent. */
  agent: string
  /** event.accepted, event.replaced or event.rejected */
  order?: NewOrder | null
  /** event.removed or event.rejected */
  cancel?: CancelOrder | null
  /** event.answered */
  massQuote?: MassQuote | null
  /** event.answered */
  quoteCancel?: QuoteCancel | null
  /** event.answered */
  massCancel?: MassCancel | null
  /** event.answered */
  killSwitch?: KillSwitch | null
  /** event.answered */
  protection?: Protection | null
  /** heartbeat */
  heartbeat?: Heartbeat | null
  /** logged_on, or logged_out */
  logon?: Logon | null
  /** logged_out */
  logout?: Logout | null
  /** order_status */
  orderStatus?: GetOrderStatus | null
  /** open_orders */
  openOrders?: GetOpenOrders | null
  /** trades */
  trades?: GetTrades | null
  /** positions */
  positions?: GetPositions | null
  /** products */
  products?: GetProducts | null
  /** done, after a snapshot of each product */
  subscribe?: Subscribe | null
  /** done */
  unsubscribe?: Unsubscribe | null
  readonly body?: 'order' | 'cancel' | 'massQuote' | 'quoteCancel' | 'massCancel' | 'killSwitch' | 'protection' | 'heartbeat' | 'logon' | 'logout' | 'orderStatus' | 'openOrders' | 'trades' | 'positions' | 'products' | 'subscribe' | 'unsubscribe'
}

export interface ServerMessage {
  /** The request that this answers, or 0. */
  ref: number
  event?: Event | null
  update?: BookUpdate | null
  snapshot?: BookSnapshot | null
  heartbeat?: Heartbeat | null
  /** The request never reached the market, so it is in no agent's stream. */
  refused?: Refusal | null
  done?: Done | null
  loggedOn?: LoggedOn | null
  loggedOut?: LoggedOut | null
  caughtUp?: CaughtUp | null
  orderStatus?: OrderStatus | null
  openOrders?: OpenOrders | null
  trades?: Trades | null
  positions?: Positions | null
  products?: Products | null
  /** These three follow a GetProducts with `follow`. */
  phase?: PhaseChange | null
  listed?: Product | null
  delisted?: Delisted | null
  /** So do these two. */
  prices?: SessionPrices | null
  index?: PriceIndex | null
  readonly body?: 'event' | 'update' | 'snapshot' | 'heartbeat' | 'refused' | 'done' | 'loggedOn' | 'loggedOut' | 'caughtUp' | 'orderStatus' | 'openOrders' | 'trades' | 'positions' | 'products' | 'phase' | 'listed' | 'delisted' | 'prices' | 'index'
}

export enum Side {
  SIDE_UNSPECIFIED = 0,
  SIDE_BUY = 1,
  SIDE_SELL = 2,
}

export enum OrderType {
  ORDER_TYPE_SIMPLE = 0,
  ORDER_TYPE_MARKET = 1,
  ORDER_TYPE_FAK = 2,
  ORDER_TYPE_FOK = 3,
  ORDER_TYPE_ICEBERG = 4,
  ORDER_TYPE_AON = 5,
  ORDER_TYPE_TAKE = 6,
}

export enum Validity {
  VALIDITY_SESSION = 0,
  VALIDITY_AUCTION = 1,
  VALIDITY_EXTENDED = 2,
}

/** The states of a product's session (Rules §4.1.2). */
export enum Phase {
  PHASE_UNSPECIFIED = 0,
  PHASE_UPC = 1,
  PHASE_AUC = 2,
  PHASE_MAT = 3,
  PHASE_CON = 4,
  PHASE_INT = 5,
  PHASE_FIN = 6,
}

export enum TradePhase {
  TRADE_PHASE_UNSPECIFIED = 0,
  TRADE_PHASE_AUCTION = 1,
  TRADE_PHASE_CONTINUOUS = 2,
  TRADE_PHASE_OTC = 3,
}

export interface Refusal {
  /** The same words as over FIX: throttled, unknown_product, closed, unknown_order, duplicate_id, not_allowed, not_authorised, bad_quantity, bad_price, price_limit, operating_limit, self_match, group_match, needs_confirmation. */
  reason: string
  /** A sentence for a person. */
  message: string
}

export interface Done {
}

/** The first request. Others may follow it without waiting for its answer. */
export interface Logon {
  /** Empty for a public session, which may only ask for products: their terms, phases and prices. */
  login: string
  /** The short-lived token that the venue gave this login. A sandbox needs none. */
  token: string
  /** Cancels the orders that this login entered over WebSocket when the connection ends. */
  cancelOnDisconnect: boolean
  /** For each agent, the last event that you hold; 0 for its whole history. An agent that is left out starts with its next event. */
  resume: StreamPosition[]
  /** From 1 to 300; 0 means 10. */
  heartbeatSeconds: number
  /** Asks for a drop copy, which sees everything and changes nothing. A login has any number of these, but one trading connection: a new one takes the place of the old. */
  readOnly: boolean
}

export interface StreamPosition {
  agent: string
  sequence: number
}

export interface LoggedOn {
  login: string
  /** The agents that the login acts for, the default first, each with its latest event's number. */
  agents: StreamPosition[]
  readOnly: boolean
  heartbeatSeconds: number
  time: number
  sandbox: boolean
  maxFrameBytes: number
  /** Requests a second; 0 for no limit. */
  messagesPerSecond: number
}

/** Comes once for each agent after a logon: all that you missed has been sent, and the rest is live. */
export interface CaughtUp {
  agent: string
  sequence: number
}

/** Send something in every heartbeat interval: two and a half of silence end the connection. The venue answers each heartbeat, and sends its own when it has been silent for an interval. */
export interface Heartbeat {
  /** Set by the venue only. */
  time: number
}

export interface Logout {
}

/** The last message of a connection. */
export interface LoggedOut {
  /** logout, not_authorised, bad_logon, bad_resume, bad_frame, superseded, revoked, silent, throttled, stopping or stale. Only after the last four is it worth reconnecting unchanged. */
  reason: string
  message: string
}

/** Enters an order, or with `replaces` modifies one. */
export interface NewOrder {
  /** Your name for it: 1 to 64 characters, unique among the agent's orders of the day and its open ones. Sending an order twice is therefore safe: the second is refused as duplicate_id. */
  id: string
  product: string
  side: Side
  /** In a modification, the new open quantity, unless `includes_filled` is set. */
  quantity: number
  /** Needed unless it is a market order. */
  price?: number | null
  type: OrderType
  validity: Validity
  /** The id of the open order that this one replaces. State the whole new order. */
  replaces: string
  /** Whether `quantity` counts what the replaced order has filled, so that a fill that crosses with the modification cannot make you trade more than you meant. */
  includesFilled: boolean
  /** Empty for the agent's default. */
  portfolio: string
  /** An iceberg's visible quantity and price step. */
  peak: number
  step: number
  /** For a take, the AON's public id. */
  target: number
  /** The day of a later session's auction; 0 for the current or next. */
  sessionDay: number
  /** Confirms any warning about its price or size. */
  confirmed: boolean
}

export interface CancelOrder {
  id: string
  /** Comes back in the event, so that you can match it after a reconnection. Likewise below. */
  requestId: string
  /** If given, these must be the order's. */
  product: string
  side: Side
}

/** Sets the agent's one quote in up to 500 products. The orders' ids are REQUEST/ENTRY/B and REQUEST/ENTRY/S, so that pair must be new each time. */
export interface MassQuote {
  requestId: string
  entries: QuoteEntry[]
  portfolio: string
  confirmed: boolean
}

export interface QuoteEntry {
  entryId: string
  product: string
  /** A side that is left out stays as it is. A quantity of 0 withdraws it. */
  buy?: QuoteSide | null
  sell?: QuoteSide | null
}

export interface QuoteSide {
  price: number
  quantity: number
}

export interface QuoteCancel {
  requestId: string
  /** Empty for all. */
  products: string[]
}

/** Cancels the agent's orders, whichever login entered them. A filter that is left out passes all. */
export interface MassCancel {
  requestId: string
  products: string[]
  side: Side
  portfolio: string
}

/** Cancels all of the agent's orders and refuses new ones, until it is released. */
export interface KillSwitch {
  requestId: string
  release: boolean
}

/** Pulls all quotes once they trade `quantity` within the window. A quantity of 0 turns it off. */
export interface Protection {
  requestId: string
  quantity: number
  windowMs: number
}

/** Something that happened to an agent, through any of its logins and either protocol. */
export interface Event {
  agent: string
  /** Counts the agent's events from 1, without gaps, across days and restarts. */
  sequence: number
  time: number
  accepted?: Accepted | null
  replaced?: Replaced | null
  filled?: Filled | null
  restated?: Restated | null
  removed?: Removed | null
  rejected?: Rejected | null
  answered?: Answered | null
  tripped?: Tripped | null
  message?: OperatorMessage | null
  fillCancelled?: FillCancelled | null
  otc?: OtcRegistration | null
  readonly body?: 'accepted' | 'replaced' | 'filled' | 'restated' | 'removed' | 'rejected' | 'answered' | 'tripped' | 'message' | 'fillCancelled' | 'otc'
}

/** An order just after an event. */
export interface Order {
  id: string
  /** Counts the agent's orders from 1, and survives a modification. */
  number: number
  /** Its name in market data; 0 while it has none. */
  publicId: number
  product: string
  side: Side
  type: OrderType
  validity: Validity
  /** 0 for a market order. */
  price: number
  /** Still to trade, hidden part included. */
  open: number
  /** Traded so far, under earlier ids too. */
  filled: number
  /** The sum of price times quantity over the fills. */
  filledValue: number
  peak: number
  step: number
  portfolio: string
  /** Who entered it. A WebSocket login is written ws:NAME. */
  login: string
}

export interface Accepted {
  order?: Order | null
}

export interface Replaced {
  order?: Order | null
  previousId: string
  previousOpen: number
}

/** The order is finished once `order.open` is 0. */
export interface Filled {
  order?: Order | null
  /** The market's number for the trade. */
  trade: number
  phase: TradePhase
  price: number
  quantity: number
}

/** A trade was cancelled. Its quantity does not return to the book. */
export interface FillCancelled {
  /** The order as it now stands, without the fill. */
  order?: Order | null
  trade: number
  phase: TradePhase
  price: number
  quantity: number
  /** The sequence of the `filled` event that this undoes. */
  fill: number
  reason: string
}

/** An OTC trade's registration has changed. The trade itself comes as a `filled` of phase OTC, whose order has the number 0 and this id. */
export interface OtcRegistration {
  id: string
  /** pending, confirmed or cancelled. */
  status: string
  /** What has just happened: submitted, confirmed, refused, withdrawn, lapsed, cancellation_requested, awaiting_ccp, cancellation_refused, cancellation_lapsed or cancelled. */
  step: string
  /** The agent whose answer is wanted, or empty. */
  awaiting: string
  product: string
  buyer: string
  seller: string
  price: number
  quantity: number
  /** The sender's own name for the trade. */
  reference: string
  /** The broker's login, or empty. */
  broker: string
  /** The market's number for the trade; 0 until it is confirmed. */
  trade: number
}

/** A resting order has a new public id: it shows its next slice, or came out of a closed call. */
export interface Restated {
  order?: Order | null
  /** Whether an iceberg's step moved the price. */
  repriced: boolean
}

/** An order left unfilled. `order.open` is what it still had to trade. */
export interface Removed {
  order?: Order | null
  /** cancelled, unfilled, expired, disconnected, kill_switch, protection, or the refusal's word if the order failed its checks on entering a new session. */
  reason: string
  requestId: string
}

/** An order, modification or cancel was refused, and changed nothing. */
export interface Rejected {
  refusal?: Refusal | null
  /** The id of the new order, or of the order to cancel. */
  id: string
  replaces: string
  cancel: boolean
  requestId: string
  product: string
  /** What is known of the order that a cancel or modification named. */
  standing?: Standing | null
  login: string
}

export enum OrderState {
  ORDER_STATE_UNSPECIFIED = 0,
  ORDER_STATE_OPEN = 1,
  ORDER_STATE_FILLED = 2,
  ORDER_STATE_REPLACED = 3,
  ORDER_STATE_CANCELLED = 4,
  ORDER_STATE_EXPIRED = 5,
}

/** What the market remembers of an order until the end of the day on which it leaves. */
export interface Standing {
  number: number
  state: OrderState
  filled: number
  filledValue: number
}

export enum RequestKind {
  REQUEST_KIND_UNSPECIFIED = 0,
  REQUEST_KIND_MASS_QUOTE = 1,
  REQUEST_KIND_QUOTE_CANCEL = 2,
  REQUEST_KIND_MASS_CANCEL = 3,
  REQUEST_KIND_KILL_SWITCH = 4,
  REQUEST_KIND_KILL_SWITCH_RELEASE = 5,
  REQUEST_KIND_PROTECTION = 6,
}

/** Follows the events on the orders that the request touched. */
export interface Answered {
  requestId: string
  kind: RequestKind
  /** Set if the request was refused whole. */
  refusal?: Refusal | null
  cancelled: number
  /** Orders that a mass cancel had to leave, as their auction is matching. */
  left: number
  refusedQuotes: RefusedQuote[]
  login: string
}

export interface RefusedQuote {
  entryId: string
  product: string
  side: Side
  refusal?: Refusal | null
}

/** Quote protection has tripped. The removal of the quotes follows. */
export interface Tripped {
  quantity: number
}

export interface OperatorMessage {
  text: string
  toAll: boolean
}

/** Refused as unknown_order unless the order is open or ended today. */
export interface GetOrderStatus {
  id: string
}

export interface OrderStatus {
  agent: string
  /** The answer reflects the agent's events up to this one. Likewise below. */
  sequence: number
  id: string
  standing?: Standing | null
  /** Set while it is open. */
  order?: Order | null
}

/** Mass status. */
export interface GetOpenOrders {
  /** Empty for all. */
  products: string[]
}

export interface OpenOrders {
  agent: string
  sequence: number
  orders: Order[]
  killSwitch: boolean
}

/** The agent's own trades, oldest first. */
export interface GetTrades {
  /** The `next` of the page before; 0 for the first page. */
  cursor: number
  /** The first page starts at this time. */
  since: number
  /** At most 1000, which 0 also means. */
  limit: number
}

export interface Trades {
  agent: string
  /** Each is a `filled` event, or a `fill_cancelled` that undoes an earlier one. */
  fills: Event[]
  /** Where the next page starts, now or later. */
  next: number
  more: boolean
}

export interface GetPositions {
}

export interface Positions {
  agent: string
  sequence: number
  positions: Position[]
}

export interface Position {
  product: string
  portfolio: string
  bought: number
  sold: number
  /** Bought less sold. */
  net: number
}

export interface GetProducts {
  /** Also sends every later phase change, listing, delisting, published price and index. */
  follow: boolean
}

export interface Products {
  products: Product[]
  /** What has been published today, and the latest of each index. */
  prices: SessionPrices[]
  indices: PriceIndex[]
}

export interface Product {
  code: string
  phase: Phase
  family: string
  /** spot, futures or auctions */
  segment: string
  /** PVB, TVB or AVB */
  area: string
  /** Days. Each range includes both its ends. */
  firstDelivery: number
  lastDelivery: number
  firstTrading: number
  lastTrading: number
  /** Whether it has an order book. Without one it is only registered over the counter. */
  book: boolean
  lot: number
  tick: number
  minPrice: number
  maxPrice: number
  maxQuantity: number
  /** The price of the session's latest trade, and the Last Price of the session before. */
  lastTradePrice?: number | null
  previousLastPrice?: number | null
  /** The time at which the phase ends; 0 if that is not known. */
  phaseEnd: number
}

export interface PhaseChange {
  product: string
  phase: Phase
  time: number
  phaseEnd: number
}

export interface Delisted {
  product: string
}

/** A session's figures, at its close and after each correction. A price that is absent has no value. */
export interface SessionPrices {
  product: string
  day: number
  /** 1 at the close, and one more with each correction. */
  revision: number
  reference?: number | null
  last?: number | null
  /** trades_and_quotes, trades, quotes, last_trade, previous or operator; empty with no Last Price. */
  lastSource: string
  max?: number | null
  min?: number | null
  /** MWh. */
  volume: number
  auctionPrice?: number | null
  auctionVolume: number
  /** Hundredths of a per cent. */
  spread?: number | null
}

export interface PriceIndex {
  /** GNL-ES or AVB-ES */
  index: string
  day: number
  revision: number
  price?: number | null
  /** MWh. With 0, the price is the previous index. */
  volume: number
}

export enum BookView {
  BOOK_VIEW_ORDERS = 0,
  BOOK_VIEW_LEVELS = 1,
}

/** Subscribing again to a product and view starts afresh. A subscription ends with its connection, or with a `delisted`. */
export interface Subscribe {
  /** Empty for every product that has a book now. */
  products: string[]
  view: BookView
  /** For levels: how many of the best on each side, up to 50; 0 for all. */
  depth: number
}

export interface Unsubscribe {
  /** Empty for all. */
  products: string[]
  view: BookView
}

/** Replaces all that you hold of the book. A new one comes whenever the phase changes, and when a closed call gains or loses a whole side. */
export interface BookSnapshot {
  product: string
  view: BookView
  /** The next update or snapshot of this product and view has the next number. */
  sequence: number
  time: number
  phase: Phase
  /** Bids and then offers, each in order of priority. Only the list of the view is filled. */
  orders: BookOrder[]
  levels: BookLevel[]
  /** In a closed call the lists are empty, and only the next two fields tell anything. */
  hidden: boolean
  hasBids: boolean
  hasOffers: boolean
  /** The quantity traded in this book today. */
  tradedToday: number
  /** Set in an open call whose orders cross. */
  indicative?: Indicative | null
}

/** Apply it whole, each list in its order. */
export interface BookUpdate {
  product: string
  view: BookView
  sequence: number
  time: number
  phase: Phase
  /** A quantity of 0 removes the order or level. A new order joins the back of its price's queue; one that you already hold keeps its place. */
  orders: BookOrder[]
  levels: BookLevel[]
  tradedToday: number
  /** They tell what traded. The book's changes are all in `orders` and `levels`. */
  trades: PublicTrade[]
  auction?: AuctionResult | null
  /** Trades of today that no longer stand, each with the time of its cancellation. Apply them after `trades`. */
  cancelledTrades: PublicTrade[]
  /** Set when it has changed. A quantity of 0 means that nothing would trade any more. */
  indicative?: Indicative | null
}

/** What an open call would trade if it closed now. */
export interface Indicative {
  price: number
  quantity: number
}

export interface BookOrder {
  publicId: number
  side: Side
  price: number
  quantity: number
  aon: boolean
}

export interface BookLevel {
  side: Side
  price: number
  quantity: number
  orders: number
}

export interface PublicTrade {
  trade: number
  phase: TradePhase
  price: number
  quantity: number
  time: number
}

export interface AuctionResult {
  price: number
  quantity: number
}
