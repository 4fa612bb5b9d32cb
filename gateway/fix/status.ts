import type { FixMessage } from '../../proto/fix/message.js'
import * as Tag from '../../proto/fix/tags.js'
import { ExecType, MsgType } from './codes.js'
import {
  NO_SYMBOL,
  standingStatus,
  writeOrder,
  writeOrderId,
  writeProgress,
} from './order-fields.js'
import type { Trader } from './trader.js'

/** FIX gives every status report this ExecID. */
const STATUS_EXEC_ID = '0'
const UNKNOWN_ORDER = 5

/** Answers an OrderStatusRequest, for an order that is open or that ended today. */
export function reportStatus(request: FixMessage, trader: Trader, agent: string): void {
  const { sequencer } = trader
  sequencer.tick()
  const id = request.text(Tag.ClOrdID)
  const order = sequencer.market.findOrder(agent, id)
  const standing = sequencer.market.orderStanding(agent, id)
  trader.reply(MsgType.ExecutionReport, (writer) => {
    if (order === undefined) {
      // The market keeps no more of a finished order than its standing.
      writeOrderId(writer, agent, standing)
      writer.text(Tag.Symbol, request.name(Tag.Symbol) || NO_SYMBOL)
      writer.text(Tag.Side, request.char(Tag.Side))
    } else {
      writeOrder(writer, order)
    }
    writer.text(Tag.ClOrdID, id).text(Tag.OrdStatusReqID, request.text(Tag.OrdStatusReqID))
    writer.text(Tag.ExecID, STATUS_EXEC_ID).text(Tag.ExecType, ExecType.OrderStatus)
    writer.text(Tag.OrdStatus, standingStatus(standing))
    writeProgress(writer, order?.open ?? 0, standing)
    writer.timestamp(Tag.TransactTime, sequencer.now())
    if (standing !== undefined) return
    writer.integer(Tag.OrdRejReason, UNKNOWN_ORDER)
    writer.text(Tag.Text, `unknown_order: You have no order ${id} that is open or ended today.`)
  })
}
