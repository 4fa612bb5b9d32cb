import type { CancelCommand, OrderCommand } from '../../../core/commands.js'
import type { OrderEvent, PrivateEvent, RejectedEvent, RemovedEvent } from '../../../core/events.js'
import type { RefusalReason } from '../../../core/refusals.js'
import { type Instant, NOT_A_VALUE } from '../../../core/units.js'
import * as Tag from '../../../proto/fix/tags.js'
import type { FixWriter } from '../../../proto/fix/writer.js'
import { answerType, writeAnswer, writeNews, writeTrip } from './answers.js'
import { ExecType, MsgType, OrdStatus } from '../codes.js'
import { writeFillCancel } from './corrections.js'
import {
  NO_ORDER_ID,
  NO_SYMBOL,
  standingStatus,
  workingStatus,
  writeOrder,
  writeOrderId,
  writeProgress,
  writeSide,
  writeType,
} from './order-fields.js'
import { hasNoOrder, writeOwnSide, writeRegistration, writeUnsolicited } from './trade-capture.js'

const REPRICING_OF_ORDER = 3
const OTHER_REASON = 99

/** OrdRejReason (103), where FIX has one that fits. */
const ORDER_REJECT_REASONS: Partial<Record<RefusalReason, number>> = {
  unknown_product: 1,
  closed: 2,
  operating_limit: 3,
  unknown_order: 5,
  duplicate_id: 6,
  not_allowed: 11,
  bad_quantity: 13,
}

const CxlRejReason = { TooLate: 0, UnknownOrder: 1, DuplicateClOrdID: 6 } as const
const CxlRejResponseTo = { Cancel: '1', Replace: '2' } as const

function isNewOrder(command: OrderCommand | CancelCommand): command is OrderCommand {
  return command.type === 'order' && command.replaces === ''
}

export function reportType(event: PrivateEvent): string {
  switch (event.type) {
    case 'rejected':
      return isNewOrder(event.command) ? MsgType.ExecutionReport : MsgType.OrderCancelReject
    case 'answered':
      return answerType(event)
    case 'tripped':
      return MsgType.MassQuoteAcknowledgement
    case 'message':
      return MsgType.News
    case 'otc':
      return MsgType.TradeCaptureReport
    case 'filled':
    case 'fillCancelled':
      return hasNoOrder(event) ? MsgType.TradeCaptureReport : MsgType.ExecutionReport
    default:
      return MsgType.ExecutionReport
  }
}

/** Writes the body of the event's report. It depends on nothing else, so a resend is identical. */
export function writeReport(writer: FixWriter, event: PrivateEvent, time: Instant): void {
  if ((event.type === 'filled' || event.type === 'fillCancelled') && hasNoOrder(event)) {
    return writeOwnSide(writeUnsolicited(writer, time), event)
  }
  switch (event.type) {
    case 'otc':
      return writeRegistration(writer, event, time)
    case 'answered':
      return writeAnswer(writer, event, time)
    case 'tripped':
      return writeTrip(writer, event)
    case 'message':
      return writeNews(writer, event, time)
    case 'fillCancelled':
      writeFillCancel(writer, event)
      break
    case 'rejected':
      writeRefusal(writer, event, `${event.agent}-${event.sequence}`)
      break
    default:
      writeOrder(writer, event.order)
      writer.serial(Tag.ExecID, event.agent, event.sequence)
      writeChange(writer, event)
  }
  writer.timestamp(Tag.TransactTime, time)
}

function writeChange(writer: FixWriter, event: OrderEvent): void {
  if (event.type === 'removed') return writeRemoval(writer, event)
  const { order } = event
  writer.text(Tag.ClOrdID, order.id)
  switch (event.type) {
    case 'accepted':
      writer.text(Tag.ExecType, ExecType.New)
      break
    case 'replaced':
      writer.text(Tag.OrigClOrdID, event.previousId).text(Tag.ExecType, ExecType.Replaced)
      break
    case 'filled':
      writer.text(Tag.ExecType, ExecType.Trade).integer(Tag.SecondaryExecID, event.trade)
      writer.integer(Tag.LastQty, event.quantity).price(Tag.LastPx, event.price)
      break
    case 'restated':
      writer.text(Tag.ExecType, ExecType.Restated)
      writer.integer(Tag.ExecRestatementReason, REPRICING_OF_ORDER)
  }
  writer.text(Tag.OrdStatus, order.open === 0 ? OrdStatus.Filled : workingStatus(order.filled))
  writeProgress(writer, order.open, order)
}

function writeRemoval(writer: FixWriter, { order, reason, requestId }: RemovedEvent): void {
  if (requestId === '') writer.text(Tag.ClOrdID, order.id)
  else writer.text(Tag.ClOrdID, requestId).text(Tag.OrigClOrdID, order.id)
  const expired = reason === 'expired'
  writer.text(Tag.ExecType, expired ? ExecType.Expired : ExecType.Canceled)
  writer.text(Tag.OrdStatus, expired ? OrdStatus.Expired : OrdStatus.Canceled)
  writeProgress(writer, 0, order)
  writer.text(Tag.Text, reason)
}

/** The body of a refusal, but for its TransactTime. */
export function writeRefusal(writer: FixWriter, event: RejectedEvent, execId: string): void {
  const { command, reason } = event
  if (isNewOrder(command)) {
    writer.text(Tag.OrderID, NO_ORDER_ID).text(Tag.ClOrdID, command.id).text(Tag.ExecID, execId)
    writer.text(Tag.ExecType, ExecType.Rejected).text(Tag.OrdStatus, OrdStatus.Rejected)
    writer.integer(Tag.OrdRejReason, ORDER_REJECT_REASONS[reason] ?? OTHER_REASON)
    echoOrder(writer, command)
    writeProgress(writer, 0)
  } else {
    writeCancelReject(writer, event)
  }
  writer.text(Tag.Text, `${reason}: ${event.message}`)
}

/** Leaves out whatever the command could not hold as it was sent. */
function echoOrder(writer: FixWriter, order: OrderCommand): void {
  writer.text(Tag.Account, order.portfolio).text(Tag.Symbol, order.product || NO_SYMBOL)
  writeSide(writer, order.side)
  if (order.quantity !== NOT_A_VALUE) writer.integer(Tag.OrderQty, order.quantity)
  if (order.unsupported === '') writeType(writer, order.orderType, order.validity)
  const priced = order.orderType !== 'market' && order.price !== NOT_A_VALUE
  if (priced) writer.price(Tag.Price, order.price)
}

function writeCancelReject(writer: FixWriter, event: RejectedEvent): void {
  const { command, standing } = event
  writeOrderId(writer, event.agent, standing)
  // FIX requires both ids, and a drop copy hears of commands from other protocols that had none.
  if (command.type === 'cancel') {
    const id = command.id || NO_ORDER_ID
    writer.text(Tag.ClOrdID, command.requestId || id).text(Tag.OrigClOrdID, id)
    writer.text(Tag.CxlRejResponseTo, CxlRejResponseTo.Cancel)
  } else {
    writer.text(Tag.ClOrdID, command.id || NO_ORDER_ID).text(Tag.OrigClOrdID, command.replaces)
    writer.text(Tag.CxlRejResponseTo, CxlRejResponseTo.Replace)
  }
  writer.text(Tag.OrdStatus, standingStatus(standing))
  writer.integer(Tag.CxlRejReason, cancelRejectReason(event))
}

function cancelRejectReason({ reason, standing }: RejectedEvent): number {
  if (reason === 'duplicate_id') return CxlRejReason.DuplicateClOrdID
  if (reason !== 'unknown_order') return OTHER_REASON
  const finished = standing !== undefined && standing.state !== 'open'
  return finished ? CxlRejReason.TooLate : CxlRejReason.UnknownOrder
}
