// Volume auctions: a minute in which anyone may trade at an OTC trade's price (OMIP nos. 26, 27).
import type { Listing } from '../sessions/listing.js'
import type { MarketState } from '../state.js'
import { formatPrice, type Price } from '../units.js'
import { continuousEnd } from './block-limits.js'
import { instrumentFor } from './instruments.js'
import { addAuction, sessionSettings, tellConcerned } from './register.js'
import { listForAuction, VOLUME_CALL } from './running.js'

export function setVolumeAuctions(
  state: MarketState,
  { enabled }: { readonly enabled: boolean },
): { enabled: boolean } {
  state.requestedAuctions.volumeAuctions = enabled
  return { enabled }
}

/**
 * For an OTC trade that has just been registered. Its parties would stand first on each side and
 * match each other in full, so their trade stays as it is and the auction is for further volume.
 */
export function offerVolumeAuction(state: MarketState, real: Listing, price: Price): void {
  if (!state.requestedAuctions.volumeAuctions || !canStart(state, real, price)) return
  const instrument = instrumentFor(state, real.product, 'volume')
  const product = { ...instrument, minPrice: price, maxPrice: price }
  const { validation } = sessionSettings(state, product)
  // With one price, any OMIP method comes down to time priority.
  const settings = { method: 'lowest', open: true, randomClose: false, validation } as const
  const auction = addAuction(state, { kind: 'volume', product, settings })
  const terms = `of ${real.product.code} at ${formatPrice(price)}`
  tellConcerned(state, auction, `${terms} is open for one minute, in the product ${product.code}.`)
  listForAuction(state, auction)
}

/** Its trades join the real product's, so the price must be one at which that could trade. */
function canStart(state: MarketState, real: Listing, price: Price): boolean {
  const { code, tick, auction } = real.product
  if (auction !== undefined) return false
  if (price % tick !== 0 || !real.allowsPrice(price)) return false
  if (state.report.time + VOLUME_CALL >= continuousEnd(real)) return false
  return ![...state.requestedAuctions.live.values()].some(
    ({ kind, product }) => kind === 'volume' && product.instrumentFor === code,
  )
}
