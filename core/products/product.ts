import type { Day, Price } from '../units.js'
import type { ProductTerms, Segment } from './families.js'

/** Who stands behind the trades of an auction on request (Rules §6.1). */
export const CLEARINGS = ['ccp', 'bilateral'] as const
export type Clearing = (typeof CLEARINGS)[number]

/** One delivery period of one family. Every range of days includes both its ends. */
export interface Product extends Omit<ProductTerms, 'segment'> {
  /** A product of the Auctions segment has no family and no timetable: it is auctioned once. */
  readonly segment: Segment | 'auctions'
  readonly code: string
  /** The family's name. */
  readonly family: string
  readonly firstDelivery: Day
  readonly lastDelivery: Day
  /** From this day the market knows the code. Never after `firstTrading`. */
  readonly firstListed: Day
  readonly firstTrading: Day
  readonly lastTrading: Day
  /** The number of the requested auction for which alone it is listed. */
  readonly auction?: number
  /** For an instrumental product, the real one, to which its trades move (OMIP no. 24). */
  readonly instrumentFor?: string
  /** In the Auctions segment. `bilateral` trades reach neither CCP nor Technical Manager. */
  readonly clearing?: Clearing
  /** In the Auctions segment, what each party pays for each MWh that it trades. */
  readonly fee?: Price
}

/** An instrumental product's code is one of these and its auction's number. */
export const INSTRUMENT_PREFIXES = { block: 'BLOCK', volume: 'VOLUME' } as const
