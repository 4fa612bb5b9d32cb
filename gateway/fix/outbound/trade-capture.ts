// The TradeCaptureReports that the venue sends.
import type { FillCancelledEvent } from '../../../core/corrections/events.js'
import type { FilledEvent, OrderView } from '../../../core/events.js'
import type { OtcEvent, OtcStep } from '../../../core/otc/model.js'
import type { Instant, Side } from '../../../core/units.js'
import { formatDate } from '../../../proto/fix/formats.js'
import * as Tag from '../../../proto/fix/tags.js'
import type { FixWriter } from '../../../proto/fix/writer.js'
import { marketDayAt } from '../../../proto/madrid-time.js'
import { ExecType, PartyIDSource, PartyRole, TradeReportType } from '../codes.js'
import { writeSide } from './order-fields.js'

export type FillNews = FilledEvent | FillCancelledEvent

export const SESSION_SUB_IDS = { auction: 'AUC', continuous: 'CON', otc: 'OTC' } as const
const MatchStatus = { Matched: 0, Unmatched: 1 } as const

/** Never F or H: those are for fills alone, so that a client that adds them up counts each once. */
export const OTC_EXEC_TYPES: Record<OtcStep, string> = {
  submitted: ExecType.PendingNew,
  confirmed: ExecType.New,
  refused: ExecType.Rejected,
  withdrawn: ExecType.Canceled,
  lapsed: ExecType.Expired,
  cancellation_requested: ExecType.PendingCancel,
  awaiting_ccp: ExecType.PendingCancel,
  cancellation_refused: ExecType.Restated,
  cancellation_lapsed: ExecType.Restated,
  cancelled: ExecType.Canceled,
}

export function orderOf(event: FillNews): OrderView {
  return event.type === 'filled' ? event.order : event.orderAfter
}

/** A trade with no order behind it is told in a TradeCaptureReport, not an ExecutionReport. */
export function hasNoOrder(event: FillNews): boolean {
  return orderOf(event).number === 0
}

export function orderIdOf({ agent, number, id }: OrderView): string {
  return number === 0 ? id : `${agent}-${number}`
}

/** The start of a report that nobody asked for. */
export function writeUnsolicited(writer: FixWriter, time: Instant): FixWriter {
  writer.text(Tag.PreviouslyReported, 'N').text(Tag.TradeDate, formatDate(marketDayAt(time).day))
  return writer.timestamp(Tag.TransactTime, time)
}

/** One agent's side of a trade, or of its cancellation. It ends the message. */
export function writeOwnSide(writer: FixWriter, event: FillNews): void {
  const { agent, sequence, trade } = event
  const order = orderOf(event)
  writer.serial(Tag.TradeReportID, agent, sequence).serial(Tag.ExecID, agent, sequence)
  writer.integer(Tag.TrdMatchID, trade).integer(Tag.SecondaryExecID, trade)
  if (event.type === 'filled') writer.text(Tag.ExecType, ExecType.Trade)
  else
    writer.text(Tag.ExecType, ExecType.TradeCancel).serial(Tag.TradeReportRefID, agent, event.fill)
  writer.text(Tag.Symbol, order.product)
  writer.integer(Tag.LastQty, event.quantity).price(Tag.LastPx, event.price)
  writeSide(writer.integer(Tag.NoSides, 1), order.side)
  writer.text(Tag.OrderID, orderIdOf(order))
  if (order.number !== 0) writer.text(Tag.ClOrdID, order.id)
  writer
    .text(Tag.Account, order.portfolio)
    .text(Tag.TradingSessionSubID, SESSION_SUB_IDS[event.phase])
  if (event.type === 'fillCancelled') writer.text(Tag.Text, event.reason)
}

/** Where a registration stands, for one of its parties or for its broker. */
export function writeRegistration(
  writer: FixWriter,
  { agent, sequence, registration }: OtcEvent,
  time: Instant,
  reportId = `${agent}-${sequence}`,
): void {
  const { id, step, status, trade, awaiting } = registration
  writeUnsolicited(writer, time).text(Tag.TradeReportID, reportId)
  if (awaiting === agent) {
    const { Alleged, Cancel } = TradeReportType
    writer.integer(Tag.TradeReportType, status === 'pending' ? Alleged : Cancel)
  }
  writer.text(Tag.ExecType, OTC_EXEC_TYPES[step]).text(Tag.SecondaryTradeReportID, id)
  writer.text(Tag.TradeReportRefID, registration.reference ?? '')
  if (trade !== 0) writer.integer(Tag.TrdMatchID, trade)
  writer.integer(
    Tag.MatchStatus,
    status === 'confirmed' ? MatchStatus.Matched : MatchStatus.Unmatched,
  )
  writer.text(Tag.Symbol, registration.product)
  writer.integer(Tag.LastQty, registration.quantity).price(Tag.LastPx, registration.price)
  writer.integer(Tag.NoSides, 2)
  writeParty(writer, 'buy', id, registration.buyer).text(Tag.Text, step)
  writeParty(writer, 'sell', id, registration.seller).text(Tag.Text, step)
}

/** Opens an entry of NoSides that names its party. */
export function writeParty(
  writer: FixWriter,
  side: Side,
  orderId: string,
  party: string,
): FixWriter {
  writeSide(writer, side)
  writer.text(Tag.OrderID, orderId).integer(Tag.NoPartyIDs, 1).text(Tag.PartyID, party)
  writer.text(Tag.PartyIDSource, PartyIDSource.Proprietary)
  return writer.text(Tag.PartyRole, PartyRole.ExecutingFirm)
}
