import type { Day, Price, Quantity } from '../units.js'

/** Where a Last Price came from. */
export const LAST_PRICE_SOURCES = [
  'trades_and_quotes',
  'trades',
  'quotes',
  'last_trade',
  'previous',
  'operator',
] as const
export type LastPriceSource = (typeof LAST_PRICE_SOURCES)[number]

/** The figures of one session (Rules §7.5.1). Volumes are in MWh. */
export interface SessionPrices {
  readonly product: string
  readonly day: Day
  readonly reference: Price | null
  readonly last: Price | null
  readonly lastSource: LastPriceSource | null
  readonly max: Price | null
  readonly min: Price | null
  readonly volume: number
  readonly auctionPrice: Price | null
  readonly auctionVolume: number
  /** In hundredths of a per cent. */
  readonly spread: number | null
}

/** At the close, and again with the next `revision` after each correction. */
export interface PricesEvent extends SessionPrices {
  readonly type: 'prices'
  readonly revision: number
}

export const INDEX_NAMES = ['GNL-ES', 'AVB-ES'] as const
export type IndexName = (typeof INDEX_NAMES)[number]

/** The index of a gas day (Spot §7). With no volume, the price is the previous index. */
export interface IndexEvent {
  readonly type: 'index'
  readonly index: IndexName
  readonly day: Day
  readonly price: Price | null
  readonly volume: number
  readonly revision: number
}

/** How a market maker did in one session. Percentages are in hundredths. */
export interface MakerReport {
  readonly agent: string
  readonly product: string
  readonly day: Day
  readonly maxSpread: Price
  readonly minQuantity: Quantity
  readonly requiredPresence: number
  /** Of continuous trading, within the agreed hours. */
  readonly minutes: number
  /** Those with both sides quoted, however far apart. */
  readonly quotedMinutes: number
  /** Those with both sides quoted within `maxSpread`. */
  readonly presentMinutes: number
  readonly presence: number
  readonly meanSpread: Price | null
  readonly result: 'met' | 'missed' | 'waived'
}

/** For the operator and that agent only. */
export interface MakerEvent extends MakerReport {
  readonly type: 'marketMaking'
  readonly revision: number
}

export type PublicationEvent = PricesEvent | IndexEvent | MakerEvent
