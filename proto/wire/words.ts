// The market's words and the schema's numbers for them.
import type { Validity } from '../../core/commands.js'
import type { OrderStanding, Phase, TradePhase } from '../../core/events.js'
import type { OrderType } from '../../core/order-types.js'
import type { Side } from '../../core/units.js'
import * as Wire from './generated/messages.js'

export const SIDE_CODES: Record<Side, Wire.Side> = {
  buy: Wire.Side.SIDE_BUY,
  sell: Wire.Side.SIDE_SELL,
}

export const ORDER_TYPE_CODES: Record<OrderType, Wire.OrderType> = {
  simple: Wire.OrderType.ORDER_TYPE_SIMPLE,
  market: Wire.OrderType.ORDER_TYPE_MARKET,
  fak: Wire.OrderType.ORDER_TYPE_FAK,
  fok: Wire.OrderType.ORDER_TYPE_FOK,
  iceberg: Wire.OrderType.ORDER_TYPE_ICEBERG,
  aon: Wire.OrderType.ORDER_TYPE_AON,
  take: Wire.OrderType.ORDER_TYPE_TAKE,
}

export const VALIDITY_CODES: Record<Validity, Wire.Validity> = {
  session: Wire.Validity.VALIDITY_SESSION,
  auction: Wire.Validity.VALIDITY_AUCTION,
  extended: Wire.Validity.VALIDITY_EXTENDED,
}

export const PHASE_CODES: Record<Phase, Wire.Phase> = {
  UPC: Wire.Phase.PHASE_UPC,
  AUC: Wire.Phase.PHASE_AUC,
  MAT: Wire.Phase.PHASE_MAT,
  CON: Wire.Phase.PHASE_CON,
  INT: Wire.Phase.PHASE_INT,
  FIN: Wire.Phase.PHASE_FIN,
}

export const TRADE_PHASE_CODES: Record<TradePhase, Wire.TradePhase> = {
  auction: Wire.TradePhase.TRADE_PHASE_AUCTION,
  continuous: Wire.TradePhase.TRADE_PHASE_CONTINUOUS,
  otc: Wire.TradePhase.TRADE_PHASE_OTC,
}

export const ORDER_STATE_CODES: Record<OrderStanding['state'], Wire.OrderState> = {
  open: Wire.OrderState.ORDER_STATE_OPEN,
  filled: Wire.OrderState.ORDER_STATE_FILLED,
  replaced: Wire.OrderState.ORDER_STATE_REPLACED,
  cancelled: Wire.OrderState.ORDER_STATE_CANCELLED,
  expired: Wire.OrderState.ORDER_STATE_EXPIRED,
}

/** Turns a table round. A number that the table lacks has no word. */
export function wordsOf<Word extends string>(codes: Record<Word, number>): (Word | undefined)[] {
  const words: (Word | undefined)[] = []
  for (const word in codes) words[codes[word]] = word
  return words
}
