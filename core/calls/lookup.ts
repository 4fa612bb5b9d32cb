import { type Actor, Denial, deny } from '../operations/operation.js'
import type { Listing } from '../sessions/listing.js'
import type { MarketState } from '../state.js'
import type { AuctionCall, CallResult } from './call.js'

export interface AuctionName {
  readonly product: string
  readonly auction: number
}

export interface FoundCall {
  readonly listing: Listing
  readonly call: AuctionCall
}

export function findListing(state: Readonly<MarketState>, product: string): Listing | Denial {
  const listing = state.listings.get(product)
  return (
    listing ?? deny('not_found', `No product ${product} is listed today.`, { field: 'product' })
  )
}

/** One of today's auctions, or one that is scheduled. */
export function findCall(state: Readonly<MarketState>, auction: number): FoundCall | Denial {
  for (const listing of state.listings.values()) {
    const call = listing.calls.find(({ id }) => id === auction)
    if (call !== undefined) return { listing, call }
  }
  return deny('not_found', `There is no auction ${auction} today.`, { field: 'auction' })
}

/** A result that was never firm would tell what a closed call's book held. */
export function visibleResult({ stage, result }: AuctionCall, to: Actor): CallResult | undefined {
  const wasFirm = stage === 'matched' || (result?.trades.length ?? 0) > 0
  return wasFirm || to.role === 'operator' ? result : undefined
}

export function nameOf({ listing, call }: FoundCall): AuctionName {
  return { product: listing.product.code, auction: call.id }
}

export function wrongStage({ id, stage }: AuctionCall, wanted: string): Denial {
  return deny('conflict', `Auction ${id} is ${stage}. ${wanted}`)
}
