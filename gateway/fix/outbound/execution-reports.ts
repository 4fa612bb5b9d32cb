// The ExecutionReports on an order that the market has taken. None includes its TransactTime.
import type { FillCancelledEvent } from '../../../core/corrections/events.js'
import type { OrderEvent, RemovedEvent } from '../../../core/events.js'
import * as Tag from '../../../proto/fix/tags.js'
import type { FixWriter } from '../../../proto/fix/writer.js'
import { ExecType, OrdStatus } from '../codes.js'
import { workingStatus, writeOrder, writeProgress } from './order-fields.js'

const REPRICING_OF_ORDER = 3

/** What has happened to the order. It follows the order's own fields. */
export function writeChange(writer: FixWriter, event: OrderEvent): void {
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

export function writeFillCancel(writer: FixWriter, event: FillCancelledEvent): void {
  const { orderAfter: order, agent } = event
  writeOrder(writer, order)
  writer.text(Tag.ClOrdID, order.id).text(Tag.ExecType, ExecType.TradeCancel)
  writer.serial(Tag.ExecID, agent, event.sequence).serial(Tag.ExecRefID, agent, event.fill)
  writer.integer(Tag.SecondaryExecID, event.trade)
  writer.integer(Tag.LastQty, event.quantity).price(Tag.LastPx, event.price)
  writer.text(Tag.OrdStatus, order.open === 0 ? OrdStatus.Canceled : workingStatus(order.filled))
  writeProgress(writer, order.open, order)
  writer.text(Tag.Text, event.reason)
}
