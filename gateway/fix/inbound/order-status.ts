import { type Refusal, refuse } from '../../../core/refusals.js'
import type { Sequencer } from '../../../core/sequencer.js'
import { unknownProduct } from '../../../core/trading/validation.js'
import type { FixMessage } from '../../../proto/fix/message.js'
import * as Tag from '../../../proto/fix/tags.js'
import type { FixWriter } from '../../../proto/fix/writer.js'
import { ExecType, MsgType, Scope, SideCode, sideCode } from '../codes.js'
import { encodeBody } from '../logins/body.js'
import {
  NO_SYMBOL,
  standingStatus,
  writeOrder,
  writeOrderId,
  writeProgress,
} from '../outbound/order-fields.js'
import { notOffered, refusalText } from '../refusals.js'
import type { Answer } from '../session/recovery.js'
import { unsupportedScope } from './mass-cancel.js'
import { readSide } from './orders.js'
import type { Requester } from './requester.js'

/** FIX gives every status report this ExecID. */
const STATUS_EXEC_ID = '0'
const UNKNOWN_ORDER = 5

/** The market keeps no more of a finished order than its standing, so the rest comes from here. */
interface NamedOrder {
  readonly id: string
  readonly product: string
  readonly sideCode: string
}

const NO_ORDER: NamedOrder = { id: '', product: '', sideCode: SideCode.Undisclosed }

/** Answers an OrderStatusRequest, for an order that is open or that ended today. */
export function reportOrderStatus(request: FixMessage, requester: Requester, agent: string): void {
  const { sequencer } = requester
  const id = request.text(Tag.ClOrdID)
  const named = { id, product: request.name(Tag.Symbol), sideCode: request.char(Tag.Side) }
  const write = (writer: FixWriter): void => {
    writeStatus(writer, sequencer, agent, named)
    writer.text(Tag.OrdStatusReqID, request.text(Tag.OrdStatusReqID))
    if (sequencer.market.orderStanding(agent, id) !== undefined) return
    writer.integer(Tag.OrdRejReason, UNKNOWN_ORDER)
    writer.text(Tag.Text, `unknown_order: You have no order ${id} that is open or ended today.`)
  }
  requester.reply(MsgType.ExecutionReport, write, agent)
}

/** Answers an OrderMassStatusRequest with the agent's open orders, from any login. */
export function reportMassStatus(request: FixMessage, requester: Requester, agent: string): void {
  const { sequencer } = requester
  const id = request.text(Tag.MassStatusReqID)
  const product = request.is(Tag.MassStatusReqType, Scope.All) ? '' : request.name(Tag.Symbol)
  const [side, portfolio] = [readSide(request), request.name(Tag.Account)]
  const refusal = massStatusRefusal(request, sequencer, product)
  const orders = (refusal ? [] : (sequencer.market.agents.get(agent)?.orders.list() ?? []))
    .filter((order) => product === '' || product === order.product)
    .filter((order) => side === undefined || side === order.side)
    .filter((order) => portfolio === '' || portfolio === order.portfolio)
    .map((order) => ({
      id: order.id,
      product: order.product,
      sideCode: sideCode(order.side),
    }))
  const whyNone = refusal ?? refuse('unknown_order', 'You have no such open orders.')

  // Each order is described as it stands when its turn comes, so no earlier report contradicts it.
  function* reports(): Answer {
    for (const [index, order] of (orders.length === 0 ? [NO_ORDER] : orders).entries()) {
      const write = (writer: FixWriter): void => {
        writeStatus(writer, sequencer, agent, order)
        writer.text(Tag.MassStatusReqID, id).integer(Tag.TotNumReports, orders.length)
        writer.text(Tag.LastRptRequested, index + 1 >= orders.length ? 'Y' : 'N')
        if (order === NO_ORDER) writer.text(Tag.Text, refusalText(whyNone))
      }
      yield encodeBody(MsgType.ExecutionReport, write, agent)
    }
  }
  requester.answer(reports())
}

function massStatusRefusal(
  request: FixMessage,
  { market }: Sequencer,
  product: string,
): Refusal | undefined {
  const unsupported = unsupportedScope(request, Tag.MassStatusReqType)
  if (unsupported !== '') return notOffered(unsupported)
  return product === '' || market.listings.has(product) ? undefined : unknownProduct(product)
}

function writeStatus(
  writer: FixWriter,
  sequencer: Sequencer,
  agent: string,
  { id, product, sideCode: side }: NamedOrder,
): void {
  const order = sequencer.market.findOrder(agent, id)
  const standing = sequencer.market.orderStanding(agent, id)
  if (order === undefined) {
    writeOrderId(writer, agent, standing)
    writer.text(Tag.Symbol, product || NO_SYMBOL).text(Tag.Side, side)
  } else {
    writeOrder(writer, order)
  }
  writer.text(Tag.ClOrdID, id)
  writer.text(Tag.ExecID, STATUS_EXEC_ID).text(Tag.ExecType, ExecType.OrderStatus)
  writer.text(Tag.OrdStatus, standingStatus(standing))
  writeProgress(writer, order?.open ?? 0, standing)
  writer.timestamp(Tag.TransactTime, sequencer.now())
}
