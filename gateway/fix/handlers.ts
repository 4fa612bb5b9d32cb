import type { CancelCommand, OrderCommand, Origin } from '../../core/commands.js'
import { type Refusal, refuse } from '../../core/refusals.js'
import type { FixMessage } from '../../proto/fix/message.js'
import * as Tag from '../../proto/fix/tags.js'
import { BusinessRejectReason, MsgType } from './codes.js'
import { notOffered, readCancel, readOrder } from './commands.js'
import { requestBooks } from './market-data/book-request.js'
import { requestList } from './market-data/security-list.js'
import { requestStatus } from './market-data/security-status.js'
import { handleTradeReport, rejectTradeReport } from './otc.js'
import { reportPositions } from './positions.js'
import { readMassCancel, readMassQuote, readProtection, readQuoteCancel } from './requests.js'
import type { ReadRequest } from './requests.js'
import { reportMassStatus, reportStatus } from './status.js'
import type { BodyWriter } from './stored.js'
import type { Trader } from './trader.js'
import { reportTrades } from './trades.js'

/** What the venue does with one type of application message, which is valid and in sequence. */
interface Handler {
  /** Whether it submits a command, which a drop copy may not. */
  readonly changesMarket?: boolean
  /** Whether a broker, which acts for no agent, may send it. */
  readonly forBrokers?: boolean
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
    changesMarket: true,
    handle: (message, trader, agent) => trader.sequencer.submit(read(message, agent, trader.login)),
    refuse: (message, trader, agent, refusal) =>
      trader.refuseCommand(read(message, agent, trader.login), refusal),
  }
}

function requesting(read: (message: FixMessage, origin: Origin) => ReadRequest): Handler {
  const decline = (message: FixMessage, trader: Trader, agent: string, refusal: Refusal): void => {
    const { request } = read(message, { agent, login: trader.login })
    trader.refuseRequest(request, refusal, message.char(Tag.MassCancelRequestType))
  }
  return {
    changesMarket: true,
    handle(message, trader, agent) {
      const { request, unsupported } = read(message, { agent, login: trader.login })
      if (unsupported === '') trader.sequencer.submit(request)
      else decline(message, trader, agent, notOffered(unsupported))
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
export function dispatch(message: FixMessage, trader: Trader, refusal: Refusal | undefined): void {
  const handler = HANDLERS.get(message.type)
  if (handler === undefined) {
    const reason = BusinessRejectReason.UnsupportedMessageType
    return rejectBusiness(message, trader, reason, 'Unsupported Message Type')
  }
  const agent = handler.forBrokers && trader.isBroker ? '' : trader.agentFor(message)
  const allowed = agent !== undefined && !(handler.changesMarket && trader.readOnly)
  if (allowed && refusal === undefined) return handler.handle(message, trader, agent)

  const why = refusal ?? (agent === undefined ? NOT_YOUR_AGENT : READ_ONLY)
  if (handler.refuse) handler.refuse(message, trader, agent ?? '', why)
  else rejectBusiness(message, trader, BusinessRejectReason.Other, `${why.reason}: ${why.message}`)
}

function rejectBusiness(message: FixMessage, trader: Trader, reason: number, text: string): void {
  const write: BodyWriter = (writer) => {
    writer.integer(Tag.RefSeqNum, message.count(Tag.MsgSeqNum)).text(Tag.RefMsgType, message.type)
    writer.text(Tag.BusinessRejectRefID, message.text(Tag.ClOrdID))
    writer.integer(Tag.BusinessRejectReason, reason).text(Tag.Text, text)
  }
  trader.reply(MsgType.BusinessMessageReject, write, trader.agentFor(message))
}
