// Auctions on request: the Auctions segment (Rules §1.3, §4.4.1.1).
import { formatDay } from '../calendar/days.js'
import { instantAt } from '../calendar/market-day.js'
import { type SettingChanges, withChanges } from '../calls/call.js'
import { checkEntitlement } from '../members/entitlement.js'
import { findMember } from '../members/lookup.js'
import { type Actor, Denial, deny } from '../operations/operation.js'
import type { Area } from '../products/families.js'
import type { Clearing, Product } from '../products/product.js'
import { type Cents, formatEuros } from '../risk/valuation.js'
import type { MarketState } from '../state.js'
import { type Day, formatPrice, type Price, type Quantity, type Side } from '../units.js'
import { checkClearing } from './bidding.js'
import type { Hours, RequestedAuction } from './model.js'
import { checkCode, checkProductTerms } from './product-terms.js'
import {
  addAuction,
  checkRoom,
  describeHours,
  nextAuction,
  sessionSettings,
  tellAgent,
  tellConcerned,
} from './register.js'
import { listForAuction } from './running.js'

export interface AuctionRequest extends Hours {
  readonly agent: string
  /** The initiator's. Bidders take the other. */
  readonly side: Side
  readonly clearing: Clearing
  readonly bidders: readonly string[]
  readonly code: string
  readonly area: Area
  readonly firstDelivery: Day
  readonly lastDelivery: Day
  readonly lot: Quantity
  readonly tick: Price
  readonly minPrice: Price
  readonly maxPrice: Price
  readonly maxQuantity: Quantity
}

/** What the operator sets in the call. Hours and bidders stay as requested if left out. */
export interface Approval extends SettingChanges {
  readonly auction: number
  readonly day?: Day | undefined
  readonly opens?: number | undefined
  readonly closes?: number | undefined
  readonly bidders?: readonly string[] | undefined
  readonly guarantee: Cents
  readonly fee: Price
}

export function requestAuction(
  state: MarketState,
  request: AuctionRequest,
  by: Actor,
): { auction: number } | Denial {
  const { agent: initiator, side, bidders, day, opens, closes } = request
  const agent = findMember(state, initiator, by)
  if (agent instanceof Denial) return agent
  const product = productOf(request, nextAuction(state))
  const hours = { day, opens, closes }
  const denial =
    checkRoom(state, initiator) ??
    checkCode(state, product.code) ??
    checkProductTerms(product) ??
    checkHours(state, hours, product) ??
    checkBidders(state, bidders, initiator, product)
  if (denial !== undefined) return denial
  const refusal = checkEntitlement(state, agent, product, side) ?? checkClearing(agent, product)
  if (refusal !== undefined) return deny(refusal.reason, refusal.message)

  const auction = addAuction(state, {
    kind: 'on_request',
    product,
    initiator,
    side,
    hours,
    bidders,
  })
  tellAgent(state, auction, initiator, `of ${product.code} awaits the operator's decision.`)
  return { auction: auction.id }
}

export function approveAuction(
  state: MarketState,
  approval: Approval,
): { auction: number } | Denial {
  const auction = state.requestedAuctions.live.get(approval.auction)
  if (auction?.kind !== 'on_request' || auction.status !== 'requested' || !auction.hours) {
    return deny('not_found', `No auction on request ${approval.auction} awaits a decision.`)
  }
  const { day = auction.hours.day, bidders = auction.bidders, fee } = approval
  const { opens = auction.hours.opens, closes = auction.hours.closes } = approval
  const hours = { day, opens, closes }
  const denial =
    checkCode(state, auction.product.code, auction.id) ??
    checkHours(state, hours, auction.product) ??
    checkBidders(state, bidders, auction.initiator, auction.product) ??
    checkCharges(approval)
  if (denial !== undefined) return denial

  const dates = { firstListed: state.day, firstTrading: day, lastTrading: day }
  auction.product = { ...auction.product, ...dates, fee }
  auction.bidders = bidders
  auction.guarantee = approval.guarantee
  auction.hours = hours
  auction.settings = withChanges(sessionSettings(state, auction.product), approval)
  tellConcerned(state, auction, describeCall(auction, hours))
  listForAuction(state, auction)
  return { auction: auction.id }
}

function productOf(request: AuctionRequest, auction: number): Product {
  const { code, area, firstDelivery, lastDelivery, clearing, day } = request
  const { lot, tick, minPrice, maxPrice, maxQuantity } = request
  return {
    ...{ code, family: '', segment: 'auctions', area, book: true, firstDelivery, lastDelivery },
    ...{ lot, tick, otcLot: lot, otcTick: tick, minPrice, maxPrice, maxQuantity },
    ...{ firstListed: day, firstTrading: day, lastTrading: day, auction, clearing, fee: 0 },
  }
}

function checkHours(state: MarketState, hours: Hours, product: Product): Denial | undefined {
  const { today, report } = state
  const { day, opens, closes } = hours
  if (closes <= opens) {
    return deny('bad_request', 'The call must close after it opens.', { field: 'closes' })
  }
  if (day > product.firstDelivery) {
    return deny('bad_request', 'The auction cannot come after delivery starts.', { field: 'day' })
  }
  if (day > state.day || (day === today?.day && instantAt(today, opens) > report.time)) return
  return deny('closed', 'The call must open in the future.', { field: 'opens' })
}

function checkBidders(
  state: MarketState,
  bidders: readonly string[],
  initiator: string,
  { clearing }: Product,
): Denial | undefined {
  const place = { field: 'bidders' }
  if (clearing === 'bilateral' && bidders.length === 0) {
    return deny('bad_request', 'Name the bidders with whom the initiator has agreements.', place)
  }
  if (bidders.includes(initiator)) return deny('bad_request', 'The initiator is no bidder.', place)
  const stranger = bidders.find((name) => !state.agents.get(name)?.segments.includes('auctions'))
  if (stranger === undefined) return undefined
  return deny('bad_request', `${stranger} is no agent of the auctions segment.`, place)
}

function checkCharges(approval: Approval): Denial | undefined {
  const field = (['guarantee', 'fee'] as const).find((charge) => approval[charge] < 0)
  return field && deny('bad_request', `The ${field} cannot be negative.`, { field })
}

function describeCall({ product, side, guarantee }: RequestedAuction, hours: Hours): string {
  const { code, area, firstDelivery, lastDelivery, clearing, fee = 0 } = product
  return [
    `of ${code} is called ${describeHours(hours)}.`,
    `The initiator ${side}s in ${area} from ${formatDay(firstDelivery)} to ${formatDay(lastDelivery)},`,
    clearing === 'ccp' ? 'cleared by the CCP.' : 'under bilateral agreements.',
    `Guarantee ${formatEuros(guarantee)}; fee ${formatPrice(fee)} EUR/MWh.`,
  ].join(' ')
}
