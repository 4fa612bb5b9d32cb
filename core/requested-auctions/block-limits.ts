// The sizes, prices and hours of a block auction (OMIP nos. 11 to 19).
import { instantAt } from '../calendar/market-day.js'
import { type Denial, deny } from '../operations/operation.js'
import type { Delivery } from '../products/families.js'
import type { Listing } from '../sessions/listing.js'
import type { MarketState } from '../state.js'
import {
  formatPrice,
  type Instant,
  MINUTE,
  type Price,
  type Quantity,
  type Side,
} from '../units.js'
import type { Hours } from './model.js'

/** The least size in lots (no. 16), and the price band in ticks (no. 19). */
const LIMITS: Readonly<Record<Delivery, { lots: number; ticks: number }>> = {
  day: { lots: 200, ticks: 200 },
  rest_of_month: { lots: 50, ticks: 75 },
  month: { lots: 50, ticks: 75 },
  quarter: { lots: 50, ticks: 50 },
  season: { lots: 50, ticks: 50 },
  year: { lots: 25, ticks: 50 },
}

const NOTICE_MINUTES = 5
const LEAST_MINUTES = 5
const BARRED_LAST_MINUTES = 10
const NO_REQUESTS_MINUTES = 30

interface Offer {
  readonly side: Side
  readonly price: Price
  readonly quantity: Quantity
}

/** The limits that the order misses now. Only the operator can waive them (no. 20). */
export function blockFaults(state: MarketState, listing: Listing, offer: Offer): string[] {
  const { family, lot, tick } = listing.product
  const delivery = state.settings.families.find(({ name }) => name === family)?.delivery
  const { lots, ticks } = LIMITS[delivery ?? 'day']
  const faults = offer.quantity < lots * lot ? [`The least size is ${lots * lot} MWh/day.`] : []
  const sign = offer.side === 'buy' ? 1 : -1
  const { definedPrice, book } = listing
  const bound =
    book.side(offer.side).best?.price ??
    (definedPrice === undefined ? undefined : definedPrice - sign * ticks * tick)
  if (bound !== undefined && sign * (offer.price - bound) <= 0) {
    faults.push(`The price must be ${sign > 0 ? 'above' : 'below'} ${formatPrice(bound)}.`)
  }
  return faults
}

/** When the product's continuous trading is due to end; 0 if it is not under way. */
export function continuousEnd({ phase, calls, closesAt }: Listing): Instant {
  if (phase !== 'CON') return 0
  return calls.find(({ kind }) => kind === 'closing')?.opensAt ?? closesAt ?? 0
}

/** No. 12 sends a late request to a pre-close phase, which this market does not have. */
export function checkRequestTime(state: MarketState, listing: Listing): Denial | undefined {
  if (state.report.time < continuousEnd(listing) - NO_REQUESTS_MINUTES * MINUTE) return
  const when = `in continuous trading, before its last ${NO_REQUESTS_MINUTES} minutes`
  return deny('closed', `A block auction of ${listing.product.code} is requested ${when}.`)
}

export function shortestCall(day: number, opens: number): Hours {
  return { day, opens, closes: opens + LEAST_MINUTES }
}

export function checkBlockHours(
  state: MarketState,
  listing: Listing,
  hours: Hours,
): Denial | undefined {
  const { today, report } = state
  if (today === undefined || listing.phase !== 'CON') {
    return deny('closed', `${listing.product.code} is not in continuous trading.`)
  }
  const [opens, closes] = [instantAt(today, hours.opens), instantAt(today, hours.closes)]
  if (opens < report.time + NOTICE_MINUTES * MINUTE) {
    return deny('closed', `The call needs ${NOTICE_MINUTES} minutes' notice.`, { field: 'opens' })
  }
  if (closes < opens + LEAST_MINUTES * MINUTE) {
    const message = `The call must last at least ${LEAST_MINUTES} minutes.`
    return deny('bad_request', message, { field: 'closes' })
  }
  if (closes <= continuousEnd(listing) - BARRED_LAST_MINUTES * MINUTE) return undefined
  const last = `the last ${BARRED_LAST_MINUTES} minutes of continuous trading`
  return deny('closed', `The call cannot reach into ${last}.`, { field: 'closes' })
}
