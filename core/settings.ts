import { type CalendarSettings, STANDARD_CALENDARS } from './calendar/calendars.js'
import { type AuctionSettings, MIBGAS_AUCTION } from './calls/call.js'
import type { Tariff } from './clearing/fees/tariff.js'
import { NO_PARTICULARS, type Particulars } from './members/particulars.js'
import { DEFAULT_LAST_PRICE, type LastPriceSettings } from './prices/model.js'
import {
  type Area,
  type ProductFamily,
  type Segment,
  STANDARD_FAMILIES,
} from './products/families.js'
import type { Price } from './units.js'

/** When AUC, MAT, CON and FIN begin, in minutes of Madrid's wall-clock day. UPC begins at 0. */
export interface Timetable {
  readonly auctionOpens: number
  readonly auctionCloses: number
  readonly continuousOpens: number
  /** Both or neither: when the closing auction's AUC and MAT begin. */
  readonly closingAuctionOpens?: number | undefined
  readonly closingAuctionCloses?: number | undefined
  readonly closes: number
}

/** How one segment holds each of its auctions. */
export interface SegmentAuctions {
  readonly opening: AuctionSettings
  readonly event: AuctionSettings
  readonly closing: AuctionSettings
  /** If set, a trade this many hundredths of a per cent from the anchor price calls an auction. */
  readonly volatility?: { readonly percent: number; readonly minutes: number } | undefined
}

/** The codes by which ACER knows the venue and its areas (Rules §7.3). Each is empty until set. */
export interface RemitSettings {
  readonly acerCode: string
  readonly mic: string
  readonly areas: Readonly<Record<Area, string>>
}

/** Everything about the market that an operator can configure. Plain data: it is journaled. */
export interface MarketSettings {
  /** A sandbox admits anyone. A data directory is a sandbox or a real market for life. */
  readonly sandbox: boolean
  readonly families: readonly ProductFamily[]
  readonly calendars: CalendarSettings
  readonly timetables: Readonly<Record<Segment, Timetable>>
  readonly auctions: Readonly<Record<Segment, SegmentAuctions>>
  /** A price this far from the last trade, or further, needs confirming (Rules §4.3.5.1). */
  readonly priceWarningRange: Price
  readonly lastPrice: LastPriceSettings
  /** The operator's own company, as its invoices name it. */
  readonly invoicing: Particulars
  readonly remit: RemitSettings
  /** The fees until the operator sets others. There are none by default. */
  readonly fees?: Tariff
  /** For each agent. */
  readonly maxOpenOrders: number
}

/** Spot §4.1 and Futures §5.1 give the same hours. */
const DAILY_SESSION: Timetable = {
  auctionOpens: 8 * 60 + 30,
  auctionCloses: 9 * 60 + 30,
  continuousOpens: 9 * 60 + 35,
  closes: 18 * 60,
}

const MIBGAS_AUCTIONS: SegmentAuctions = {
  opening: MIBGAS_AUCTION,
  event: MIBGAS_AUCTION,
  closing: MIBGAS_AUCTION,
}

export const DEFAULT_SETTINGS: MarketSettings = {
  sandbox: false,
  families: STANDARD_FAMILIES,
  calendars: STANDARD_CALENDARS,
  timetables: { spot: DAILY_SESSION, futures: DAILY_SESSION },
  auctions: { spot: MIBGAS_AUCTIONS, futures: MIBGAS_AUCTIONS },
  priceWarningRange: 5_000,
  lastPrice: DEFAULT_LAST_PRICE,
  invoicing: NO_PARTICULARS,
  remit: { acerCode: '', mic: '', areas: { PVB: '', TVB: '', AVB: '' } },
  maxOpenOrders: 100_000,
}
