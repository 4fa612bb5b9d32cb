import { amend } from '../amendments.js'
import { announce } from '../operations/messages.js'
import { Denial, deny } from '../operations/operation.js'
import type { Segment } from '../products/families.js'
import { advance } from '../sessions/progress.js'
import type { SegmentAuctions } from '../settings.js'
import type { MarketState } from '../state.js'
import { MINUTE } from '../units.js'
import { type CloseCallCommand, type SettingChanges, withChanges } from './call.js'
import { type AuctionName, findCall, nameOf, wrongStage } from './lookup.js'
import { closeCall, finishMatching, heldResult } from './matching.js'
import { latestEnd, moveClose } from './timing.js'

/** OMIP no. 6. */
const EXTENSION = 5 * MINUTE

interface OfAuction {
  readonly auction: number
}

export function closeAtRandom(state: MarketState, command: CloseCallCommand): void {
  const listing = state.listings.get(command.product)
  if (listing?.phase !== 'AUC' || listing.call?.id !== command.call) return
  closeCall(state, listing, listing.call)
  advance(state, listing)
}

export function extendAuction(state: MarketState, { auction }: OfAuction): AuctionName | Denial {
  const found = findCall(state, auction)
  if (found instanceof Denial) return found
  const { listing, call } = found
  if (call.stage !== 'open') return wrongStage(call, 'Only an open call can be extended.')
  const endsAt = call.endsAt + EXTENSION
  const meetsNext = listing.calls.some(
    ({ stage, opensAt }) => stage === 'scheduled' && opensAt < endsAt,
  )
  if (meetsNext || endsAt > latestEnd(state, listing, call)) {
    return deny('conflict', 'Five more minutes would run into the close, or into the next auction.')
  }
  announce(state, `The auction of ${listing.product.code} is extended by five minutes.`)
  moveClose(state, listing, call, call.closesAt + EXTENSION)
  advance(state, listing)
  return nameOf(found)
}

/** Makes a held result firm (OMIP nos. 28, 29). */
export function validateAuction(state: MarketState, { auction }: OfAuction): AuctionName | Denial {
  const found = findCall(state, auction)
  if (found instanceof Denial) return found
  const { listing, call } = found
  if (call.stage !== 'held' || call.result === undefined) {
    return wrongStage(call, 'Only a held result can be validated.')
  }
  call.endsAt = Math.max(call.endsAt, state.report.time)
  finishMatching(state, listing, call, heldResult(listing, call.result))
  advance(state, listing)
  return nameOf(found)
}

/** Agents bid under an auction's settings, so these are fixed once its call opens. */
export function changeAuction(
  state: MarketState,
  input: OfAuction & SettingChanges,
): AuctionName | Denial {
  const found = findCall(state, input.auction)
  if (found instanceof Denial) return found
  const { listing, call } = found
  if (call.stage !== 'scheduled') return wrongStage(call, 'Its settings were fixed as it opened.')
  if (!['opening', 'event', 'closing'].includes(call.kind)) {
    return deny('not_allowed', `A ${call.kind} auction keeps the terms on which it was announced.`)
  }
  Object.assign(call, withChanges(call, input))
  announce(state, `The ${call.kind} auction of ${listing.product.code} has new settings.`)
  advance(state, listing)
  return nameOf(found)
}

/** Changes how a segment holds one kind of auction, from the next that opens. */
export function setAuctionSettings(
  state: MarketState,
  input: SettingChanges & {
    readonly segment: Segment
    readonly kind: 'opening' | 'event' | 'closing'
  },
): SegmentAuctions | Denial {
  const { segment, kind } = input
  const value = withChanges(state.settings.auctions[segment][kind], input)
  amend(state, { kind: 'auctions', segment, setting: kind, value })
  announce(state, `The ${kind} auctions of the ${segment} segment have new settings.`)
  for (const listing of state.listings.values()) {
    if (listing.product.segment !== segment) continue
    for (const call of listing.calls) {
      if (call.kind === kind && call.stage === 'scheduled')
        Object.assign(call, withChanges(call, input))
    }
    advance(state, listing)
  }
  return state.settings.auctions[segment]
}

/** Sets a segment's volatility trigger, or with no `trigger` turns it off. */
export function setVolatilityTrigger(
  state: MarketState,
  {
    segment,
    trigger,
  }: { readonly segment: Segment; readonly trigger?: SegmentAuctions['volatility'] },
): SegmentAuctions | Denial {
  amend(state, { kind: 'auctions', segment, setting: 'volatility', value: trigger })
  return state.settings.auctions[segment]
}
