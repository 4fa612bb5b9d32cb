import { cancellable, cancelTrade, type TradeRecord } from '../corrections/cancel-trade.js'
import { announce } from '../operations/messages.js'
import { Denial, deny } from '../operations/operation.js'
import { withInstruments } from '../requested-auctions/instruments.js'
import { interrupt } from '../sessions/interruptions.js'
import { advance } from '../sessions/progress.js'
import type { MarketState } from '../state.js'
import { type Instant, MINUTE } from '../units.js'
import type { AuctionCall, CallTerms } from './call.js'
import { type AuctionName, findCall, type FoundCall, nameOf, wrongStage } from './lookup.js'
import { discardHeldResult } from './matching.js'
import { scheduleCall } from './schedule.js'
import { latestEnd } from './timing.js'

// What the operator can do about an auction that went wrong (Rules §4.8).

export interface Remedy {
  readonly auction: number
  readonly reason: string
  /** The journal's records of `call.result.trades`. */
  readonly trades: readonly TradeRecord[]
  /** Continuous trading waits until then. */
  readonly continuousAt?: Instant | undefined
}

interface Undoable extends FoundCall {
  /** Its trades that have not been cancelled one by one. */
  readonly standing: readonly TradeRecord[]
}

export function annulAuction(state: MarketState, remedy: Remedy): AuctionName | Denial {
  const found = findUndoable(state, remedy)
  if (found instanceof Denial) return found
  const { listing, call } = found
  const { continuousAt, reason } = remedy
  announce(state, `The auction of ${listing.product.code} is annulled: ${reason}`)
  if (call.stage === 'held') discardHeldResult(state, listing, call)
  undo(state, found, 'annulled', reason)
  if (continuousAt !== undefined) delayContinuous(state, found, continuousAt)
  advance(state, listing)
  return nameOf(found)
}

function delayContinuous(state: MarketState, { listing, call }: FoundCall, until: Instant): void {
  if (listing.call === call) return void (call.endsAt = Math.max(call.endsAt, until))
  for (const each of withInstruments(state, listing)) {
    const { interruption } = each
    if (interruption === undefined || (interruption.until ?? Infinity) < until)
      interrupt(state, each, until)
  }
}

/** Opens a new call on the same terms, with the orders that are still open. Gives the new one. */
export function repeatAuction(
  state: MarketState,
  remedy: Remedy & { readonly minutes: number },
): AuctionName | Denial {
  const found = findUndoable(state, remedy)
  if (found instanceof Denial) return found
  const { listing, call } = found
  const { minutes, reason, continuousAt = 0 } = remedy
  const opensAt = state.report.time
  const closesAt = opensAt + minutes * MINUTE
  const endsAt = Math.max(closesAt + call.endsAt - call.closesAt, continuousAt)
  const terms: CallTerms = { ...call, opensAt, closesAt, endsAt }
  const denial = checkRepeat(state, found, terms)
  if (denial !== undefined) return denial
  announce(
    state,
    `The auction of ${listing.product.code} is repeated, for ${minutes} min: ${reason}`,
  )
  undo(state, found, 'repeated', reason)
  listing.call = undefined
  if (call.follows === 'FIN' && listing.closesAt !== undefined) listing.closesAt = endsAt
  return nameOf({ listing, call: scheduleCall(state, listing, terms) })
}

function checkRepeat(
  state: MarketState,
  { listing, call }: FoundCall,
  { endsAt }: CallTerms,
): Denial | undefined {
  const isOver = listing.call !== call
  if (isOver && (listing.closesAt === undefined || call.follows !== 'CON')) {
    return deny(
      'closed',
      `The session of ${listing.product.code} is over. Annul the auction instead.`,
    )
  }
  if (endsAt > latestEnd(state, listing, call)) {
    return deny('closed', 'The repeated auction would run past the close.', { field: 'minutes' })
  }
  const other = isOver ? listing.call : undefined
  const next =
    other ?? listing.calls.find(({ stage, opensAt }) => stage === 'scheduled' && opensAt < endsAt)
  return next && deny('conflict', `Auction ${next.id} takes up some of that time.`)
}

function findUndoable(state: MarketState, remedy: Remedy): Undoable | Denial {
  const found = findCall(state, remedy.auction)
  if (found instanceof Denial) return found
  const { listing, call } = found
  if (call.stage !== 'held' && call.stage !== 'matched') {
    return wrongStage(call, 'Only one that is held or matched can be annulled or repeated.')
  }
  const { continuousAt } = remedy
  const isInSession = (time: Instant): boolean =>
    call.follows === 'CON' && time > state.report.time && time < (listing.closesAt ?? 0)
  if (continuousAt !== undefined && !isInSession(continuousAt)) {
    const message = 'Continuous trading can only start later today, before the close.'
    return deny('bad_request', message, { field: 'continuousAt' })
  }
  const records = new Map(remedy.trades.map((record) => [record.trade.trade, record]))
  const standing: TradeRecord[] = []
  for (const trade of call.result?.trades ?? []) {
    if (state.corrections.cancelledTrades.has(trade)) continue
    const record = records.get(trade)
    if (record === undefined)
      return deny('conflict', `Trade ${trade} is still being stored. Try again.`)
    const deal = cancellable(state, record)
    if (deal instanceof Denial) return deal
    standing.push(record)
  }
  return { ...found, standing }
}

function undo(
  state: MarketState,
  { listing, call, standing }: Undoable,
  stage: AuctionCall['stage'],
  reason: string,
): void {
  for (const record of standing) cancelTrade(state, record, reason)
  call.stage = stage
  listing.anchorPrice = listing.definedPrice
}
