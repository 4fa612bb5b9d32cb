// The values of FIX 4.4's enumerations that the venue uses.
import type { Side } from '../../core/units.js'

/** Every message that the venue speaks. The published dictionary is made from this list. */
export const MsgType = {
  Heartbeat: '0',
  TestRequest: '1',
  ResendRequest: '2',
  Reject: '3',
  SequenceReset: '4',
  Logout: '5',
  ExecutionReport: '8',
  OrderCancelReject: '9',
  Logon: 'A',
  NewOrderSingle: 'D',
  OrderCancelRequest: 'F',
  OrderCancelReplaceRequest: 'G',
  OrderStatusRequest: 'H',
  News: 'B',
  QuoteCancel: 'Z',
  QuoteStatusRequest: 'a',
  MassQuoteAcknowledgement: 'b',
  MassQuote: 'i',
  BusinessMessageReject: 'j',
  MarketDataRequest: 'V',
  MarketDataSnapshotFullRefresh: 'W',
  MarketDataIncrementalRefresh: 'X',
  MarketDataRequestReject: 'Y',
  SecurityStatusRequest: 'e',
  SecurityStatus: 'f',
  SecurityListRequest: 'x',
  SecurityList: 'y',
  OrderMassCancelRequest: 'q',
  OrderMassCancelReport: 'r',
  TradeCaptureReportRequest: 'AD',
  TradeCaptureReport: 'AE',
  OrderMassStatusRequest: 'AF',
  RequestForPositions: 'AN',
  RequestForPositionsAck: 'AO',
  PositionReport: 'AP',
  TradeCaptureReportRequestAck: 'AQ',
  TradeCaptureReportAck: 'AR',
} as const

export const ExecType = {
  New: '0',
  Canceled: '4',
  Replaced: '5',
  PendingCancel: '6',
  Rejected: '8',
  PendingNew: 'A',
  Expired: 'C',
  Restated: 'D',
  Trade: 'F',
  TradeCancel: 'H',
  OrderStatus: 'I',
} as const

export const OrdStatus = {
  New: '0',
  PartiallyFilled: '1',
  Filled: '2',
  Canceled: '4',
  Rejected: '8',
  Expired: 'C',
} as const

export const OrdType = { Market: '1', Limit: '2', PreviouslyQuoted: 'D' } as const

export const TimeInForce = {
  Day: '0',
  GoodTillCancel: '1',
  AtTheOpening: '2',
  ImmediateOrCancel: '3',
  FillOrKill: '4',
} as const

export const SideCode = { Buy: '1', Sell: '2', Undisclosed: '7' } as const

export function sideCode(side: Side): string {
  return side === 'buy' ? SideCode.Buy : SideCode.Sell
}

export const PartyRole = { ExecutingFirm: '1' } as const

export const PartyIDSource = { Proprietary: 'D' } as const

/** MassCancelRequestType and MassStatusReqType. */
export const Scope = { Security: '1', All: '7' } as const

export const TradeReportType = { Submit: 0, Alleged: 1, Accept: 2, Decline: 3, Cancel: 6 } as const

export const QuoteCancelType = { Symbols: 1, All: 4 } as const

export const SubscriptionRequestType = { Snapshot: '0', Subscribe: '1', Unsubscribe: '2' } as const

export const ALL_OR_NONE = 'G'

export const BusinessRejectReason = { Other: 0, UnsupportedMessageType: 3 } as const
