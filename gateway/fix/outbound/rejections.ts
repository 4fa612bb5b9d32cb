// The ExecutionReport that refuses an order, and the OrderCancelReject.
import type { CancelCommand, OrderCommand } from '../../../core/commands.js'
import type { RejectedEvent } from '../../../core/events.js'
import { traitsOf } from '../../../core/order-types.js'
import type { RefusalReason } from '../../../core/refusals.js'
import { NOT_A_VALUE } from '../../../core/units.js'
import * as Tag from '../../../proto/fix/tags.js'
import type { FixWriter } from '../../../proto/fix/writer.js'
import { ExecType, MsgType, OrdStatus } from '../codes.js'
import { OTHER_REASON, refusalText } from '../refusals.js'
import {
  NO_ORDER_ID,
  NO_SYMBOL,
  standingStatus,
  writeOrderId,
  writeProgress,
  writeSide,
  writeType,
} from './order-fields.js'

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

export function rejectionType({ command }: RejectedEvent): string {
  return isNewOrder(command) ? MsgType.ExecutionReport : MsgType.OrderCancelReject
}

/** The body of a refusal, but for its TransactTime. */
export function writeRejection(writer: FixWriter, event: RejectedEvent, execId: string): void {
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
  writer.text(Tag.Text, refusalText(event))
}

/** Leaves out whatever the command could not hold as it was sent. */
function echoOrder(writer: FixWriter, order: OrderCommand): void {
  writer.text(Tag.Account, order.portfolio).text(Tag.Symbol, order.product || NO_SYMBOL)
  writeSide(writer, order.side)
  if (order.quantity !== NOT_A_VALUE) writer.integer(Tag.OrderQty, order.quantity)
  if (order.unsupported === '') writeType(writer, order.orderType, order.validity)
  const priced = traitsOf(order.orderType).hasPrice && order.price !== NOT_A_VALUE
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
