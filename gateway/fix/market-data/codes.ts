// The values of FIX 4.4's enumerations that market data and reference data use.

export const EntryType = {
  buy: '0',
  sell: '1',
  trade: '2',
  auction: '4',
  volume: 'B',
  index: '3',
  last: '5',
  max: '7',
  min: '8',
  reference: '9',
} as const

export const UpdateAction = { add: '0', change: '1', delete: '2' } as const

export const RejectReason = {
  UnknownSymbol: '0',
  DuplicateId: '1',
  Bandwidth: '2',
  Depth: '5',
  UpdateType: '6',
  EntryType: '8',
  /** FIX has no code for the rest, so the field is left out. */
  Other: '',
} as const

export const ListResult = { Valid: 0, Invalid: 1, NoneFound: 2, Unavailable: 4 } as const

export const TradingStatus = {
  UPC: 18,
  AUC: 21,
  MAT: 22,
  CON: 17,
  INT: 2,
  FIN: 18,
  delisted: 19,
  unknown: 20,
} as const
