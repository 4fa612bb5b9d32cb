// The values of FIX 4.4's enumerations that the venue uses.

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
  BusinessMessageReject: 'j',
  MarketDataRequest: 'V',
  SecurityStatusRequest: 'e',
  SecurityListRequest: 'x',
} as const

export const ExecType = {
  New: '0',
  Canceled: '4',
  Replaced: '5',
  Rejected: '8',
  Expired: 'C',
  Restated: 'D',
  Trade: 'F',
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

export const SideCode = { Buy: '1', Sell: '2' } as const

export const ALL_OR_NONE = 'G'

export const BusinessRejectReason = { Other: 0, UnsupportedMessageType: 3 } as const
