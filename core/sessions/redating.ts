import { productDelivered } from '../products/listing.js'
import type { MarketState } from '../state.js'

/** Moves each listed product's trading dates to suit the calendar. Days that have begun stand. */
export function redateListings(state: MarketState): void {
  const today = state.day
  for (const listing of state.listings.values()) {
    const { product } = listing
    const family = state.settings.families.find(({ name }) => name === product.family)
    const dated = family && productDelivered(family, product.firstDelivery, state.calendars)
    if (dated?.code !== product.code) continue
    const hasBegun = product.firstTrading <= today
    listing.product = {
      ...product,
      firstTrading: hasBegun ? product.firstTrading : Math.max(dated.firstTrading, today + 1),
      lastTrading: Math.max(dated.lastTrading, today),
    }
  }
}
