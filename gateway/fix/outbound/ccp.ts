// The CCP's feed in FIX (Futures §7.3, §7.4).
import {
  type FeedEvent,
  goesToCcp,
  productCodeOf,
  type TradeNews,
  tradeOf,
} from '../../../core/feeds/recipients.js'
import { eicFor } from '../../../core/members/former-eics.js'
import type { MarketState } from '../../../core/state.js'
import type { Instant } from '../../../core/units.js'
import { formatDate } from '../../../proto/fix/formats.js'
import * as Tag from '../../../proto/fix/tags.js'
import type { FixWriter } from '../../../proto/fix/writer.js'
import { SIDES } from '../../../proto/reports/movement.js'
import { ExecType, MsgType } from '../codes.js'
import { type Body, encodeBody } from '../logins/body.js'
import { EntryType } from '../market-data/codes.js'
import { SESSION_SUB_IDS, writeParty, writeUnsolicited } from './trade-capture.js'

/** Nothing, if the event is none of the CCP's business. */
export function ccpMessage(
  state: Readonly<MarketState>,
  event: FeedEvent,
  time: Instant,
): Body | undefined {
  const product = state.listings.get(productCodeOf(event))?.product
  if (product === undefined || !goesToCcp(event, product)) return undefined
  if (event.type !== 'prices') {
    return encodeBody(MsgType.TradeCaptureReport, (writer) =>
      writeTrade(writeUnsolicited(writer, time), state, event),
    )
  }
  const { last, day } = event
  if (last === null) return undefined
  return encodeBody(MsgType.MarketDataSnapshotFullRefresh, (writer) => {
    writer.text(Tag.Symbol, product.code).integer(Tag.NoMDEntries, 1)
    writer.text(Tag.MDEntryType, EntryType.last).price(Tag.MDEntryPx, last)
    writer.text(Tag.MDEntryDate, formatDate(day))
  })
}

function writeTrade(writer: FixWriter, state: Readonly<MarketState>, event: TradeNews): void {
  const made = tradeOf(event)
  const id = `T${made.trade}`
  if (event.type === 'trade') writer.text(Tag.TradeReportID, id).text(Tag.ExecType, ExecType.Trade)
  else {
    writer.text(Tag.TradeReportID, `${id}-C`).text(Tag.TradeReportRefID, id)
    writer.text(Tag.ExecType, ExecType.TradeCancel)
  }
  writer.integer(Tag.TrdMatchID, made.trade).text(Tag.Symbol, made.product)
  writer.integer(Tag.LastQty, made.quantity).price(Tag.LastPx, made.price)
  writer.integer(Tag.NoSides, SIDES.length)
  for (const side of SIDES) {
    const { agent, portfolio, id: order } = made[side]
    const party = state.agents.get(agent)
    // The field cannot be empty, and the configuration may list an agent with no EIC.
    writeParty(writer, side, order, (party && eicFor(party, made.trade)) || agent)
    writer.text(Tag.Account, portfolio).text(Tag.TradingSessionSubID, SESSION_SUB_IDS[made.phase])
  }
}
