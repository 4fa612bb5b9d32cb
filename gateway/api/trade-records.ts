// The core keeps no past trades, so an operation that undoes one is given the journal's record.
import { z } from 'zod'
import { findCall } from '../../core/calls/lookup.js'
import type { TradeRecord } from '../../core/corrections/cancel-trade.js'
import { unknownTrade } from '../../core/corrections/requests.js'
import { actsFor, Denial } from '../../core/operations/operation.js'
import { errorOf } from './refusal.js'
import type { Call } from './route.js'

export const tradeNumber = z.int().min(1).max(1e15).describe("the market's number for the trade")

/** The trade, and the party to it for which the caller acts. */
export function ownTrade(
  { services, caller }: Call,
  trade: number,
): { record: TradeRecord; agent: string } {
  const record = services.journal.trades.find(trade)
  const agent = record?.fills.find((fill) => actsFor(caller, fill.agent))?.agent
  if (record === undefined || agent === undefined) throw errorOf(unknownTrade(trade).details)
  return { record, agent }
}

/** An auction's first `most` trades. An unknown auction has none, and is the operation's to deny. */
export function auctionTrades(
  { state, services }: Call,
  auction: number,
  most = Infinity,
): TradeRecord[] {
  const found = findCall(state, auction)
  const trades = found instanceof Denial ? [] : (found.call.result?.trades ?? [])
  return trades.slice(0, most).flatMap((trade) => services.journal.trades.find(trade) ?? [])
}
