// What the client gives its user. Every name here is public.
// Nothing is imported, so that the package need not publish the core's declarations.

export type Side = 'buy' | 'sell'
export type OrderType = 'simple' | 'market' | 'fak' | 'fok' | 'iceberg' | 'aon' | 'take'
export type Validity = 'session' | 'auction' | 'extended'
export type Phase = 'UPC' | 'AUC' | 'MAT' | 'CON' | 'INT' | 'FIN'

/** Euros per MWh as an exact decimal, such as `'30.10'`. */
export type Price = string

export type ConnectionState = 'connecting' | 'connected' | 'reconnecting' | 'closed'

export interface Session {
  readonly login: string
  /** The default first. */
  readonly agents: readonly string[]
  readonly readOnly: boolean
  readonly sandbox: boolean
}

export interface Order {
  readonly id: string
  /** Counts the agent's orders, and survives a modification. */
  readonly number: number
  /** Its name in the book; 0 while it has none. */
  readonly publicId: number
  readonly product: string
  readonly side: Side
  readonly type: OrderType
  readonly validity: Validity
  /** A market order has none. */
  readonly price: Price | null
  /** Still to trade, hidden part included. */
  readonly open: number
  readonly filled: number
  readonly peak: number
  readonly step: Price
  readonly portfolio: string
  readonly login: string
}

export interface OrderStatus {
  readonly state: 'open' | 'filled' | 'replaced' | 'cancelled' | 'expired'
  readonly filled: number
  /** Null unless it is open. */
  readonly order: Order | null
}

export interface Refusal {
  readonly reason: string
  readonly message: string
}

export interface RefusedQuote extends Refusal {
  readonly product: string
  readonly side: Side
}

interface Stamp {
  readonly agent: string
  /** Counts the agent's events from 1, without gaps. */
  readonly sequence: number
  /** Milliseconds since 1970, on the market's clock. */
  readonly time: number
}

export interface Trade {
  readonly trade: number
  readonly phase: 'auction' | 'continuous' | 'otc'
  readonly price: Price
  readonly quantity: number
  readonly time: number
}

export interface Fill extends Stamp, Trade {
  readonly type: 'filled'
  readonly order: Order
}

/** Undoes the fill whose sequence is `fill`. `order` is the order as it now stands. */
export interface CancelledFill extends Stamp, Trade {
  readonly type: 'fillCancelled'
  readonly order: Order
  readonly fill: number
  readonly reason: string
}

/** Where an OTC trade stands. Once confirmed, it also comes as a fill of phase `otc`. */
export interface OtcRegistration {
  readonly id: string
  readonly status: string
  readonly step: string
  /** The agent whose answer is wanted, or empty. */
  readonly awaiting: string
  readonly product: string
  readonly buyer: string
  readonly seller: string
  readonly price: Price
  readonly quantity: number
  readonly reference: string
  readonly broker: string
  /** 0 until it is confirmed. */
  readonly trade: number
}

type Happening =
  | { readonly type: 'otc'; readonly registration: OtcRegistration }
  | { readonly type: 'accepted' | 'restated'; readonly order: Order }
  | { readonly type: 'replaced'; readonly order: Order; readonly previousId: string }
  | { readonly type: 'removed'; readonly order: Order; readonly reason: string }
  | ({ readonly type: 'rejected'; readonly id: string } & Refusal)
  | { readonly type: 'killSwitch'; readonly on: boolean }
  | { readonly type: 'tripped'; readonly quantity: number }
  | { readonly type: 'message'; readonly text: string }
  /** The answer to a request about many orders, or an event newer than this client. */
  | { readonly type: 'other' }

/** Something that happened to an agent, through any of its logins. */
export type AgentEvent = Fill | CancelledFill | (Stamp & Happening)

export interface Position {
  readonly product: string
  readonly portfolio: string
  readonly bought: number
  readonly sold: number
  readonly net: number
}

export interface Product {
  readonly code: string
  readonly phase: Phase
  readonly phaseEnd: number | null
  readonly family: string
  readonly segment: string
  readonly area: string
  /** Dates, such as `'2027-03-01'`. Each range includes both its ends. */
  readonly firstDelivery: string
  readonly lastDelivery: string
  readonly firstTrading: string
  readonly lastTrading: string
  readonly book: boolean
  readonly lot: number
  readonly tick: Price
  readonly minPrice: Price
  readonly maxPrice: Price
  readonly maxQuantity: number
  /** These two are as of the latest logon. A book tells of later trades. */
  readonly lastTradePrice: Price | null
  readonly previousLastPrice: Price | null
}

/** A session's published figures. */
export interface SessionPrices {
  readonly product: string
  readonly day: string
  readonly reference: string | null
  readonly last: string | null
  readonly max: string | null
  readonly min: string | null
  /** MWh. */
  readonly volume: number
  readonly auctionPrice: string | null
  readonly auctionVolume: number
  /** Per cent. */
  readonly spread: string | null
  readonly lastSource:
    'trades_and_quotes' | 'trades' | 'quotes' | 'last_trade' | 'previous' | 'operator' | null
  /** 1 at the close, and one more with each correction. */
  readonly revision: number
}

export interface PriceIndex {
  /** `'GNL-ES'` or `'AVB-ES'`. */
  readonly index: string
  readonly day: string
  readonly price: Price | null
  /** MWh. With 0, the price is the previous index. */
  readonly volume: number
  readonly revision: number
}

export interface BookOrder {
  readonly publicId: number
  readonly price: Price
  readonly quantity: number
  readonly aon: boolean
}

export interface BookLevel {
  readonly price: Price
  readonly quantity: number
  readonly orders: number
}

export interface ForAgent {
  /** The login's first agent, if left out. */
  readonly agent?: string
}

export interface NewOrder extends ForAgent {
  /** Made up for you, if left out. */
  readonly id?: string
  readonly product: string
  readonly side: Side
  /** MWh per day of delivery. */
  readonly quantity: number
  readonly price?: Price
  readonly type?: OrderType
  readonly validity?: Validity
  readonly portfolio?: string
  readonly peak?: number
  readonly step?: Price
  /** For a take, the AON's public id. */
  readonly target?: number
  /** The date of a later session's auction. */
  readonly sessionDay?: string
  /** Confirms any warning about its price or size. */
  readonly confirmed?: boolean
}

/** What is left out stays as it is. `quantity` is the new open quantity. */
export type OrderChange = Partial<Omit<NewOrder, 'product' | 'side' | 'target'>>

/** A side that is left out stays as it is, and `null` withdraws it. */
export interface Quote {
  readonly product: string
  readonly buy?: { readonly price: Price; readonly quantity: number } | null
  readonly sell?: { readonly price: Price; readonly quantity: number } | null
}

export interface QuoteOptions extends ForAgent {
  readonly portfolio?: string
  readonly confirmed?: boolean
}

export interface OrderFilter extends ForAgent {
  readonly product?: string
  readonly side?: Side
  readonly portfolio?: string
}

export interface MassCancellation {
  readonly cancelled: number
  /** Orders that had to stay, as their auction is matching. */
  readonly left: number
}

export interface ClientOptions {
  /** The venue's HTTP address, which gives tokens and names the WebSocket port. */
  readonly url?: string
  /** The WebSocket address, where a proxy moves it or there is no `url`. */
  readonly wsUrl?: string
  /** Without one, the session only follows products. */
  readonly login?: string
  readonly password?: string
  /** Gives a token for each connection, in place of the password. Needs `wsUrl`. */
  readonly token?: () => string | Promise<string>
  readonly cancelOnDisconnect?: boolean
  /** A drop copy: it sees everything and changes nothing. */
  readonly readOnly?: boolean
  /** By agent, the last event that an earlier run handled; 0 for the whole history. */
  readonly resume?: Readonly<Record<string, number>>
  /** From 1 to 300; 10 if left out. */
  readonly heartbeatSeconds?: number
  /** In PEM, for Node. A browser uses its own certificate store. */
  readonly tls?: {
    readonly ca?: string | Uint8Array
    readonly cert?: string | Uint8Array
    readonly key?: string | Uint8Array
    readonly passphrase?: string
  }
}
