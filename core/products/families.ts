import type { Price, Quantity } from '../units.js'

export const SEGMENTS = ['spot', 'futures'] as const
export type Segment = (typeof SEGMENTS)[number]

export const AREAS = ['PVB', 'TVB', 'AVB'] as const
export type Area = (typeof AREAS)[number]

export const DELIVERIES = ['day', 'rest_of_month', 'month', 'quarter', 'season', 'year'] as const
export type Delivery = (typeof DELIVERIES)[number]

/** What a product takes unchanged from its family. The least quantity is one lot. */
export interface ProductTerms {
  readonly segment: Segment
  readonly area: Area
  /** Whether it has an order book. Without one it is only registered over the counter. */
  readonly book: boolean
  readonly lot: Quantity
  readonly tick: Price
  readonly otcLot: Quantity
  readonly otcTick: Price
  readonly minPrice: Price
  readonly maxPrice: Price
  readonly maxQuantity: Quantity
}

/** The rule by which products of one kind list and expire. Plain data: it is journaled. */
export interface ProductFamily extends ProductTerms {
  /** Each product's code starts with it. */
  readonly name: string
  readonly delivery: Delivery
  /**
   * It trades from `tradesFrom` until `tradesUntil` before delivery, both included. They count
   * days for a day or the rest of a month, and whole calendar months for anything longer.
   */
  readonly tradesFrom: number
  readonly tradesUntil: number
  /** How many trading days are cut from the end of that window. */
  readonly stopsEarly: number
  /** It is listed this many days before delivery, if it is not yet trading by then. */
  readonly listedDaysBefore: number
}

type Defaults = Omit<ProductFamily, 'name' | 'delivery' | 'tradesFrom' | 'tradesUntil'>

const COMMON = {
  area: 'PVB',
  book: true,
  otcLot: 1,
  minPrice: 10,
  maxPrice: 9_999_990,
  maxQuantity: 20_000,
  stopsEarly: 0,
} as const

/** The terms of each segment's usual product (Spot §3.1 and its annex; Futures §4.1). */
export const SEGMENT_DEFAULTS: Readonly<Record<Segment, Defaults>> = {
  spot: { ...COMMON, segment: 'spot', lot: 1, tick: 10, otcTick: 10, listedDaysBefore: 4 },
  futures: { ...COMMON, segment: 'futures', lot: 10, tick: 10, otcTick: 1, listedDaysBefore: 0 },
}

const SPOT = { ...SEGMENT_DEFAULTS.spot, delivery: 'day' } as const
const WITHIN_DAY = { ...SPOT, tradesFrom: 0, tradesUntil: 0 }
const DAY_AHEAD = { ...SPOT, tradesFrom: 1, tradesUntil: 1 }
const OTC_FUTURE = { ...SEGMENT_DEFAULTS.futures, book: false, lot: 1, tick: 1, tradesUntil: 1 }
const LONG_FUTURE = { ...SEGMENT_DEFAULTS.futures, tradesUntil: 1, stopsEarly: 1 }

export const STANDARD_FAMILIES: readonly ProductFamily[] = [
  { ...WITHIN_DAY, name: 'WD_TVB', area: 'TVB' },
  { ...WITHIN_DAY, name: 'WD_AVB', area: 'AVB' },
  { ...DAY_AHEAD, name: 'DA_TVB', area: 'TVB' },
  { ...DAY_AHEAD, name: 'DA_AVB', area: 'AVB' },
  { ...DAY_AHEAD, name: 'MD_TVB', area: 'TVB', book: false },
  { ...DAY_AHEAD, name: 'MD_PVB', area: 'PVB', book: false },
  { ...OTC_FUTURE, name: 'GDAES', delivery: 'day', tradesFrom: 3 },
  { ...OTC_FUTURE, name: 'GBoMES', delivery: 'rest_of_month', tradesFrom: 1 },
  { ...OTC_FUTURE, name: 'GMAES', delivery: 'month', tradesFrom: 1 },
  { ...SEGMENT_DEFAULTS.futures, name: 'GMES', delivery: 'month', tradesFrom: 3, tradesUntil: 2 },
  { ...LONG_FUTURE, name: 'GQES', delivery: 'quarter', tradesFrom: 12 },
  { ...LONG_FUTURE, name: 'GSES', delivery: 'season', tradesFrom: 18 },
  { ...LONG_FUTURE, name: 'GYES', delivery: 'year', tradesFrom: 24 },
]
