import type { FillCancelledEvent } from '../../../core/corrections/events.js'
import * as Tag from '../../../proto/fix/tags.js'
import type { FixWriter } from '../../../proto/fix/writer.js'
import { ExecType, OrdStatus } from '../codes.js'
import { workingStatus, writeOrder, writeProgress } from './order-fields.js'

/** The body of an ExecutionReport that undoes a fill, but for its TransactTime. */
export function writeFillCancel(writer: FixWriter, event: FillCancelledEvent): void {
  const { of: order, agent } = event
  writeOrder(writer, order)
  writer.text(Tag.ClOrdID, order.id).text(Tag.ExecType, ExecType.TradeCancel)
  writer.serial(Tag.ExecID, agent, event.sequence).serial(Tag.ExecRefID, agent, event.fill)
  writer.integer(Tag.SecondaryExecID, event.trade)
  writer.integer(Tag.LastQty, event.quantity).price(Tag.LastPx, event.price)
  writer.text(Tag.OrdStatus, order.open === 0 ? OrdStatus.Canceled : workingStatus(order.filled))
  writeProgress(writer, order.open, order)
  writer.text(Tag.Text, event.reason)
}
