// Block auctions: the request and the operator's decision (OMIP nos. 9 to 22).
import { type SettingChanges, withChanges } from '../calls/call.js'
import { orderCommand } from '../commands.js'
import { checkEntitlement } from '../members/entitlement.js'
import { findMember } from '../members/lookup.js'
import { type Actor, Denial, deny } from '../operations/operation.js'
import { checkPriceLimit } from '../risk/price-limits.js'
import type { MarketState } from '../state.js'
import { checkPortfolio, checkPrice, checkQuantity, unknownProduct } from '../trading/validation.js'
import { formatPrice, type Price, type Quantity, type Side } from '../units.js'
import { blockFaults, checkBlockHours, checkRequestTime, shortestCall } from './block-limits.js'
import { instrumentFor, realListing } from './instruments.js'
import {
  addAuction,
  checkRoom,
  describeHours,
  sessionSettings,
  tellAgent,
  tellConcerned,
} from './register.js'
import { listForAuction } from './running.js'

export interface BlockRequest {
  readonly agent: string
  readonly portfolio: string
  readonly product: string
  readonly side: Side
  readonly quantity: Quantity
  readonly price: Price
  /** In minutes of today's wall clock. */
  readonly opens: number
}

export interface BlockApproval extends SettingChanges {
  readonly auction: number
  readonly opens?: number | undefined
  readonly closes?: number | undefined
  /** Whether the limits on size and price are waived. */
  readonly waive: boolean
}

export function requestBlockAuction(
  state: MarketState,
  request: BlockRequest,
  by: Actor,
): { auction: number } | Denial {
  const { agent: initiator, product: code, side, price, quantity, portfolio } = request
  const agent = findMember(state, initiator, by)
  if (agent instanceof Denial) return agent
  const listing = state.listings.get(code)
  if (!listing) return deny('unknown_product', unknownProduct(code).message, { field: 'product' })
  if (!listing.product.book || listing.product.auction !== undefined) {
    return deny('not_allowed', `${code} has no continuous trading.`, { field: 'product' })
  }
  const hours = shortestCall(state.day, request.opens)
  const denial =
    checkRoom(state, initiator) ??
    checkRequestTime(state, listing) ??
    checkBlockHours(state, listing, hours)
  if (denial !== undefined) return denial
  const order = orderCommand({ ...request, id: '' })
  const refusal =
    checkEntitlement(state, agent, listing.product, side) ??
    checkPortfolio(state, agent, portfolio) ??
    checkQuantity(listing.product, order, quantity, 0) ??
    checkPrice(listing.product, order) ??
    checkPriceLimit(listing, price)
  if (refusal !== undefined) return deny(refusal.reason, refusal.message)

  const block = { price, quantity, portfolio, faults: blockFaults(state, listing, request) }
  const product = instrumentFor(state, listing.product, 'block')
  const auction = addAuction(state, { kind: 'block', product, initiator, side, hours, block })
  const waiver = block.faults.length > 0 ? ['It needs a waiver.', ...block.faults] : []
  const news = [`of ${code} awaits the operator's decision.`, ...waiver].join(' ')
  tellAgent(state, auction, initiator, news)
  return { auction: auction.id }
}

export function approveBlockAuction(
  state: MarketState,
  approval: BlockApproval,
): { auction: number } | Denial {
  const auction = state.requestedAuctions.live.get(approval.auction)
  const real = auction && realListing(state, auction.product)
  if (auction?.status !== 'requested' || !auction.block || !auction.hours || !real) {
    return deny('not_found', `No block auction ${approval.auction} awaits a decision.`)
  }
  const { faults, price, quantity } = auction.block
  if (faults.length > 0 && !approval.waive) {
    return deny('not_allowed', `It needs a waiver. ${faults.join(' ')}`, { field: 'waive' })
  }
  const shortest = shortestCall(state.day, approval.opens ?? auction.hours.opens)
  const hours = { ...shortest, closes: approval.closes ?? shortest.closes }
  const denial = checkBlockHours(state, real, hours)
  if (denial !== undefined) return denial

  const order = `to ${auction.side} ${quantity} MWh/day at ${formatPrice(price)}`
  const call = `is called ${describeHours(hours)}, in the product ${auction.product.code}`
  auction.hours = hours
  auction.settings = withChanges(sessionSettings(state, auction.product), approval)
  tellConcerned(state, auction, `of ${real.product.code}, ${order}, ${call}.`)
  listForAuction(state, auction)
  return { auction: auction.id }
}
