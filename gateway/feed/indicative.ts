import { clearAuction } from '../../core/auction/clearing.js'
import { rulesOf } from '../../core/calls/matching.js'
import type { Listing } from '../../core/sessions/listing.js'
import type { Indicative } from './model.js'

const latest = new WeakMap<object, { book: string; indicative: Indicative | undefined }>()

/** What an open call would trade if it closed now (OMIP no. 3), worked out once for each book. */
export function indicativeOf(listing: Readonly<Listing>): Indicative | undefined {
  const { call, phase } = listing
  if (phase !== 'AUC' || !call?.open) return undefined
  const rules = rulesOf(listing, call)
  // Between two postings a call's book can only lose whole orders, so these tell its states apart.
  const book = `${listing.lastPosted} ${countOrders(listing)} ${rules.reference}`
  const known = latest.get(call)
  if (known?.book === book) return known.indicative
  const { price, quantity } = clearAuction(listing.book.orders(), rules)
  const indicative = price === undefined ? undefined : { price, quantity }
  latest.set(call, { book, indicative })
  return indicative
}

function countOrders({ book }: Readonly<Listing>): number {
  let count = 0
  for (const side of [book.buys, book.sells]) {
    for (const level of side.levels()) count += level.orders
  }
  return count
}
