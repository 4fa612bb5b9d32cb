import type { Area } from '../products/families.js'
import type { Day, Instant, Price, Quantity } from '../units.js'
import type { IndexEvent, IndexName, MakerEvent, PricesEvent } from './events.js'
import type { Weighted } from './rounding.js'

/** The parameters that Rules §7.5.1 leaves to a Market Instruction. */
export interface LastPriceSettings {
  readonly windowMinutes: number
  readonly minTradeQuantity: Quantity
  readonly minQuoteQuantity: Quantity
  readonly maxQuoteSpread: Price
  readonly minQuoteSeconds: number
  /** In per cent. The quotes weigh the rest. */
  readonly tradeWeight: number
}

export const DEFAULT_LAST_PRICE: LastPriceSettings = {
  windowMinutes: 15,
  minTradeQuantity: 50,
  minQuoteQuantity: 50,
  maxQuoteSpread: 1000,
  minQuoteSeconds: 180,
  tradeWeight: 75,
}

/** What traded at one price. */
export interface Traded {
  quantity: Quantity
  /** The part that counts for the Last Price. */
  closing: Quantity
  latestTrade: number
}

/** The last minutes of a session. It keeps the terms under which it began. */
export interface ClosingWindow {
  readonly terms: LastPriceSettings
  readonly firstTrade: number
  /** Bid plus offer, times the milliseconds for which they stood. */
  quoteValue: bigint
  quotedMs: number
}

/** One product's day. Its size depends on how many prices traded, not on how many trades. */
export interface Figures {
  /** Lower numbers are trades of earlier days. */
  readonly firstTrade: number
  readonly byPrice: Map<Price, Traded>
  /** Rings of the latest trades' numbers and prices. A cancelled trade's number becomes 0. */
  readonly recentTrades: number[]
  readonly recentPrices: Price[]
  tradeCount: number
  readonly auctions: { firstTrade: number; time: Instant; price: Price; quantity: Quantity }[]
  readonly spreadSamples: { bid: Price; offer: Price }[]
  windowOpens: Instant
  window: ClosingWindow | undefined
  override: Price | undefined
  /** The Last Price that the session began with. Set at the close. */
  previousLast: Price | undefined
  /** Whether anything has changed since the last publication. */
  changed: boolean
  published: PricesEvent | undefined
  /** The published index of the gas day that the product delivers on. */
  index: IndexEvent | undefined
}

export function newFigures(firstTrade = 0): Figures {
  return {
    firstTrade,
    byPrice: new Map(),
    recentTrades: [],
    recentPrices: [],
    tradeCount: 0,
    auctions: [],
    spreadSamples: [],
    windowOpens: Infinity,
    window: undefined,
    override: undefined,
    previousLast: undefined,
    changed: false,
    published: undefined,
    index: undefined,
  }
}

/** A finished session of a daily Spot product, kept until its gas day is over. */
export interface DailySession extends Weighted {
  readonly area: Area
  readonly gasDay: Day
  readonly last: Price | null
}

export interface MakerTerms {
  readonly maxSpread: Price
  readonly minQuantity: Quantity
  /** In hundredths of a per cent. */
  readonly requiredPresence: number
}

/** Rules §2.1.4. */
export interface Agreement extends MakerTerms {
  readonly agent: string
  /** Product codes and family names. */
  readonly products: readonly string[]
  /** Minutes of Madrid's day. `until` is excluded. */
  readonly from: number
  readonly until: number
}

export interface Relief {
  readonly agent: string
  readonly day: Day
  readonly waived: boolean
  readonly maxSpread?: Price | undefined
  readonly minQuantity?: Quantity | undefined
  readonly requiredPresence?: number | undefined
}

/** What was seen today of one market maker in one product. */
export interface MakerRecord {
  /** The latest that covered the product. */
  agreement: Agreement
  minutes: number
  readonly minutesBySpread: Map<Price, number>
  published: MakerEvent | undefined
}

export interface PriceState {
  /** The books need no looking at before this time. */
  nextWatch: Instant
  nextSample: Instant
  /** By product and trading day. */
  readonly dailySessions: Map<string, DailySession>
  /** The latest of each index, and the price of the day before it. */
  readonly indices: Map<IndexName, { published: IndexEvent; previous: Price | null }>
  readonly agreements: Map<string, Agreement>
  reliefs: Relief[]
  /** By agent, and then product. */
  readonly makerRecords: Map<string, Map<string, MakerRecord>>
}

export function newPriceState(): PriceState {
  return {
    nextWatch: Infinity,
    nextSample: Infinity,
    dailySessions: new Map(),
    indices: new Map(),
    agreements: new Map(),
    reliefs: [],
    makerRecords: new Map(),
  }
}
