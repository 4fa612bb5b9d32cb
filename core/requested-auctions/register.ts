// The list of requested auctions, and who is told of each.
import { formatDay } from '../calendar/days.js'
import { type AuctionSettings, MIBGAS_AUCTION } from '../calls/call.js'
import { announce, notifyByName } from '../operations/messages.js'
import { type Denial, deny } from '../operations/operation.js'
import type { Product } from '../products/product.js'
import { formatMinute } from '../sessions/timetable.js'
import type { MarketState } from '../state.js'
import type { AuctionStatus, Hours, RequestedAuction } from './model.js'

const MOST_LIVE_PER_AGENT = 10
const ENDED_KEPT = 500

const TITLES = { on_request: 'Auction', block: 'Block auction', volume: 'Volume auction' }

type Particulars = Pick<RequestedAuction, 'kind' | 'product'> & Partial<RequestedAuction>

export function nextAuction({ requestedAuctions }: MarketState): number {
  return requestedAuctions.lastNumber + 1
}

export function addAuction(state: MarketState, particulars: Particulars): RequestedAuction {
  const auction: RequestedAuction = {
    id: ++state.requestedAuctions.lastNumber,
    status: 'requested',
    reason: '',
    wasCalled: false,
    settings: MIBGAS_AUCTION,
    initiator: '',
    side: undefined,
    hours: undefined,
    block: undefined,
    bidders: [],
    guarantee: 0,
    guaranteed: new Set(),
    trades: [],
    result: undefined,
    ...particulars,
  }
  state.requestedAuctions.live.set(auction.id, auction)
  return auction
}

/** Ending an auction frees the guarantees that it held. */
export function endAuction(
  state: MarketState,
  auction: RequestedAuction,
  status: AuctionStatus,
  trades: readonly number[] = [],
): void {
  const { live, ended } = state.requestedAuctions
  const { id, kind, initiator, product: terms } = auction
  auction.status = status
  auction.trades = []
  auction.guaranteed.clear()
  live.delete(id)
  if (ended.push(auction) > ENDED_KEPT) ended.shift()
  const type = 'auctionEnded'
  state.report.publish({ type, auction: id, kind, status, initiator, terms, trades })
}

/** How the product's session holds its auctions (OMIP no. 25). */
export function sessionSettings(state: MarketState, { segment }: Product): AuctionSettings {
  return segment === 'auctions' ? MIBGAS_AUCTION : state.settings.auctions[segment].opening
}

export function findAuction(
  { requestedAuctions: { live, ended } }: Readonly<MarketState>,
  id: number,
): RequestedAuction | undefined {
  return live.get(id) ?? ended.find((auction) => auction.id === id)
}

export function checkRoom(state: MarketState, initiator: string): Denial | undefined {
  const own = [...state.requestedAuctions.live.values()].filter(
    (auction) => auction.initiator === initiator,
  )
  if (own.length < MOST_LIVE_PER_AGENT) return undefined
  return deny('throttled', `${initiator} already has ${MOST_LIVE_PER_AGENT} auctions to come.`)
}

/** Whether the auction is addressed to the agent. */
export function concerns(auction: Readonly<RequestedAuction>, agent: string): boolean {
  const { initiator, bidders } = auction
  return agent === initiator || bidders.length === 0 || bidders.includes(agent)
}

function titleOf({ kind, id }: RequestedAuction): string {
  return `${TITLES[kind]} ${id}`
}

/** `news` goes on from the auction's title. */
export function tellAgent(
  state: MarketState,
  auction: RequestedAuction,
  name: string,
  news: string,
): void {
  notifyByName(state, [name], `${titleOf(auction)} ${news}`)
}

export function tellConcerned(state: MarketState, auction: RequestedAuction, news: string): void {
  if (auction.kind !== 'on_request') return announce(state, `${titleOf(auction)} ${news}`)
  for (const { name, segments } of state.agents.values()) {
    if (!segments.includes('auctions') || !concerns(auction, name)) continue
    tellAgent(state, auction, name, news)
  }
}

export function describeHours({ day, opens, closes }: Hours): string {
  return `on ${formatDay(day)} from ${formatMinute(opens)} to ${formatMinute(closes)}`
}
