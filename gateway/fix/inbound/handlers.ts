import type { CancelCommand, OrderCommand, Origin } from '../../../core/commands.js'
import { type Refusal, refuse } from '../../../core/refusals.js'
import type { FixMessage } from '../../../proto/fix/message.js'
import * as Tag from '../../../proto/fix/tags.js'
import { BusinessRejectReason, MsgType } from '../codes.js'
import { notOffered, readCancel, readOrder } from './orders.js'
import { requestBooks } from '../market-data/book-request.js'
import { requestList } from '../market-data/security-list.js'
import { requestStatus } from '../market-data/security-status.js'
import { handleTradeReport, rejectTradeReport } from './otc.js'
import { reportPositions } from './positions.js'
import { readMassCancel, readMassQuote, readProtection, readQuoteCancel } from './quotes.js'
import type { ReadRequest } from './quotes.js'
import { reportMassStatus, reportStatus } from './order-status.js'
import type { BodyWriter } from '../logins/body.js'
import type { Requester } from './requester.js'
import { reportTrades } from './trade-history.js'

/** What the venue does with one type of application message, which is valid and in sequence. */
interface Handler {
  /** Whether it submits a command, which a drop copy may not. */
  readonly changesMarket?: boolean
  /** Whether a broker, which acts for no agent, may send it. */
  readonly forBrokers?: boolean
  handle(message: FixMessage, requester: Requester, agent: string): void
  /** Says that the message was not acted on. The default is a BusinessMessageReject. */
  refuse?(message: FixMessage, requester: Requester, agent: string, refusal: Refusal): void
}

type CommandReader = (
  message: FixMessage,
  agent: string,
  login: string,
) => OrderCommand | CancelCommand

function submitting(read: CommandReader): Handler {
  return {
    changesMarket: true,
    handle: (message, requester, agent) =>
      requester.sequencer.submit(read(message, agent, requester.login)),
    refuse: (message, requester, agent, refusal) =>
      requester.refuseCommand(read(message, agent, requester.login), refusal),
  }
}

function requesting(read: (message: FixMessage, origin: Origin) => ReadRequest): Handler {
  const decline = (
    message: FixMessage,
    requester: Requester,
    agent: string,
    refusal: Refusal,
  ): void => {
    const { request } = read(message, { agent, login: requester.login })
    requester.refuseRequest(request, refusal, message.char(Tag.MassCancelRequestType))
  }
  return {
    changesMarket: true,
    handle(message, requester, agent) {
      const { request, unsupported } = read(message, { agent, login: requester.login })
      if (unsupported === '') requester.sequencer.submit(request)
      else decline(message, requester, agent, notOffered(unsupported))
    },
    refuse: decline,
  }
}

const NOT_YOUR_AGENT = refuse('not_authorised', 'This login does not act for that agent.')
const READ_ONLY = refuse('not_authorised', 'This login is read-only.')

const HANDLERS = new Map<string, Handler>([
  [MsgType.NewOrderSingle, submitting(readOrder)],
  [MsgType.OrderCancelReplaceRequest, submitting(readOrder)],
  [MsgType.OrderCancelRequest, submitting(readCancel)],
  [MsgType.OrderStatusRequest, { handle: reportStatus }],
  [MsgType.MarketDataRequest, { handle: requestBooks }],
  [MsgType.SecurityListRequest, { handle: requestList, forBrokers: true }],
  [MsgType.SecurityStatusRequest, { handle: requestStatus, forBrokers: true }],
  [MsgType.MassQuote, requesting(readMassQuote)],
  [MsgType.QuoteCancel, requesting(readQuoteCancel)],
  [MsgType.QuoteStatusRequest, requesting(readProtection)],
  [MsgType.OrderMassCancelRequest, requesting(readMassCancel)],
  [MsgType.OrderMassStatusRequest, { handle: reportMassStatus }],
  [MsgType.TradeCaptureReportRequest, { handle: reportTrades }],
  [
    MsgType.TradeCaptureReport,
    { handle: handleTradeReport, refuse: rejectTradeReport, changesMarket: true, forBrokers: true },
  ],
  [MsgType.RequestForPositions, { handle: reportPositions }],
  // Rejecting a reject could go on for ever.
  [MsgType.BusinessMessageReject, { handle: () => {}, refuse: () => {} }],
])

/** Acts on an application message, unless the connection has a `refusal` for it. */
export function dispatch(
  message: FixMessage,
  requester: Requester,
  refusal: Refusal | undefined,
): void {
  const handler = HANDLERS.get(message.type)
  if (handler === undefined) {
    const reason = BusinessRejectReason.UnsupportedMessageType
    return rejectBusiness(message, requester, reason, 'Unsupported Message Type')
  }
  const agent = handler.forBrokers && requester.isBroker ? '' : requester.agentFor(message)
  const allowed = agent !== undefined && !(handler.changesMarket && requester.readOnly)
  if (allowed && refusal === undefined) return handler.handle(message, requester, agent)

  const why = refusal ?? (agent === undefined ? NOT_YOUR_AGENT : READ_ONLY)
  if (handler.refuse) handler.refuse(message, requester, agent ?? '', why)
  else
    rejectBusiness(message, requester, BusinessRejectReason.Other, `${why.reason}: ${why.message}`)
}

function rejectBusiness(
  message: FixMessage,
  requester: Requester,
  reason: number,
  text: string,
): void {
  const write: BodyWriter = (writer) => {
    writer.integer(Tag.RefSeqNum, message.count(Tag.MsgSeqNum)).text(Tag.RefMsgType, message.type)
    writer.text(Tag.BusinessRejectRefID, message.text(Tag.ClOrdID))
    writer.integer(Tag.BusinessRejectReason, reason).text(Tag.Text, text)
  }
  requester.reply(MsgType.BusinessMessageReject, write, requester.agentFor(message))
}
