import type { Day } from '../units.js'
import type { ProductTerms } from './families.js'

/** One delivery period of one family. Every range of days includes both its ends. */
export interface Product extends ProductTerms {
  readonly code: string
  /** The family's name. */
  readonly family: string
  readonly firstDelivery: Day
  readonly lastDelivery: Day
  /** From this day the market knows the code. Never after `firstTrading`. */
  readonly firstListed: Day
  readonly firstTrading: Day
  readonly lastTrading: Day
}
