// The one table of the application messages that the venue takes.
import { type Refusal, refuse } from '../../../core/refusals.js'
import type { FixMessage } from '../../../proto/fix/message.js'
import * as Tag from '../../../proto/fix/tags.js'
import { BusinessRejectReason, MsgType } from '../codes.js'
import type { BodyWriter } from '../logins/body.js'
import { requestBooks } from '../market-data/book-request.js'
import { requestSecurityList } from '../market-data/security-list.js'
import { requestSecurityStatus } from '../market-data/security-status.js'
import { refusalText } from '../refusals.js'
import { answering, type Handler, requesting, submitting } from './handler.js'
import { readMassCancel } from './mass-cancel.js'
import { reportMassStatus, reportOrderStatus } from './order-status.js'
import { readCancel, readOrder } from './orders.js'
import { handleTradeReport, rejectTradeReport } from './otc.js'
import { reportPositions } from './positions.js'
import { readMassQuote, readProtection, readQuoteCancel } from './quotes.js'
import type { Requester } from './requester.js'
import { reportTrades } from './trade-history.js'

const NOT_YOUR_AGENT = refuse('not_authorised', 'This login does not act for that agent.')
const READ_ONLY = refuse('not_authorised', 'This login is read-only.')

export const HANDLERS: ReadonlyMap<string, Handler> = new Map([
  [MsgType.NewOrderSingle, submitting(readOrder)],
  [MsgType.OrderCancelReplaceRequest, submitting(readOrder)],
  [MsgType.OrderCancelRequest, submitting(readCancel)],
  [MsgType.OrderStatusRequest, answering(reportOrderStatus)],
  [MsgType.MarketDataRequest, answering(requestBooks)],
  [MsgType.SecurityListRequest, { ...answering(requestSecurityList), forBrokers: true }],
  [MsgType.SecurityStatusRequest, { ...answering(requestSecurityStatus), forBrokers: true }],
  [MsgType.MassQuote, requesting(readMassQuote)],
  [MsgType.QuoteCancel, requesting(readQuoteCancel)],
  [MsgType.QuoteStatusRequest, requesting(readProtection)],
  [MsgType.OrderMassCancelRequest, requesting(readMassCancel)],
  [MsgType.OrderMassStatusRequest, answering(reportMassStatus)],
  [MsgType.TradeCaptureReportRequest, answering(reportTrades)],
  [
    MsgType.TradeCaptureReport,
    { handle: handleTradeReport, refuse: rejectTradeReport, changesMarket: true, forBrokers: true },
  ],
  [MsgType.RequestForPositions, answering(reportPositions)],
  // Rejecting a reject could go on for ever.
  [MsgType.BusinessMessageReject, { ...answering(() => {}), refuse: () => {} }],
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
  else rejectBusiness(message, requester, BusinessRejectReason.Other, refusalText(why))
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
  requester.reply(MsgType.BusinessMessageReject, write, requester.agentFor(message) ?? '')
}
