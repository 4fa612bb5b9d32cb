import type { CancelCommand, OrderCommand } from '../../core/commands.js'
import { type Refusal, refuse } from '../../core/refusals.js'
import type { FixMessage } from '../../proto/fix/message.js'
import * as Tag from '../../proto/fix/tags.js'
import { BusinessRejectReason, MsgType } from './codes.js'
import { readCancel, readOrder } from './commands.js'
import { requestBooks } from './market-data/book-request.js'
import { requestList } from './market-data/security-list.js'
import { requestStatus } from './market-data/security-status.js'
import { reportStatus } from './status.js'
import type { Trader } from './trader.js'

/** What the venue does with one type of application message, which is valid and in sequence. */
interface Handler {
  handle(message: FixMessage, trader: Trader, agent: string): void
  /** Says that the message was not acted on. The default is a BusinessMessageReject. */
  refuse?(message: FixMessage, trader: Trader, agent: string, refusal: Refusal): void
}

type CommandReader = (
  message: FixMessage,
  agent: string,
  login: string,
) => OrderCommand | CancelCommand

function submitting(read: CommandReader): Handler {
  return {
    handle: (message, trader, agent) => trader.sequencer.submit(read(message, agent, trader.login)),
    refuse: (message, trader, agent, refusal) =>
      trader.refuseCommand(read(message, agent, trader.login), refusal),
  }
}

const HANDLERS = new Map<string, Handler>([
  [MsgType.NewOrderSingle, submitting(readOrder)],
  [MsgType.OrderCancelReplaceRequest, submitting(readOrder)],
  [MsgType.OrderCancelRequest, submitting(readCancel)],
  [MsgType.OrderStatusRequest, { handle: reportStatus }],
  [MsgType.MarketDataRequest, { handle: requestBooks }],
  [MsgType.SecurityListRequest, { handle: requestList }],
  [MsgType.SecurityStatusRequest, { handle: requestStatus }],
  // Rejecting a reject could go on for ever.
  [MsgType.BusinessMessageReject, { handle: () => {}, refuse: () => {} }],
])

/** Acts on an application message, unless the connection has a `refusal` for it. */
export function dispatch(message: FixMessage, trader: Trader, refusal: Refusal | undefined): void {
  const handler = HANDLERS.get(message.type)
  if (handler === undefined) {
    const reason = BusinessRejectReason.UnsupportedMessageType
    return rejectBusiness(message, trader, reason, 'Unsupported Message Type')
  }
  const agent = trader.agentFor(message)
  if (agent !== undefined && refusal === undefined) return handler.handle(message, trader, agent)

  const why = refusal ?? refuse('not_authorised', 'This login does not act for that agent.')
  if (handler.refuse) handler.refuse(message, trader, agent ?? '', why)
  else rejectBusiness(message, trader, BusinessRejectReason.Other, `${why.reason}: ${why.message}`)
}

function rejectBusiness(message: FixMessage, trader: Trader, reason: number, text: string): void {
  trader.reply(MsgType.BusinessMessageReject, (writer) => {
    writer.integer(Tag.RefSeqNum, message.count(Tag.MsgSeqNum)).text(Tag.RefMsgType, message.type)
    writer.text(Tag.BusinessRejectRefID, message.text(Tag.ClOrdID))
    writer.integer(Tag.BusinessRejectReason, reason).text(Tag.Text, text)
  })
}
