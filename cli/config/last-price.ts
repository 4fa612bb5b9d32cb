import { DEFAULT_LAST_PRICE as STANDARD } from '../../core/prices/model.js'
import { integer, price, section } from './values.js'

export const lastPrice = section({
  windowMinutes: integer(1, 480).default(STANDARD.windowMinutes),
  minTradeQuantity: integer(1, 1_000_000).default(STANDARD.minTradeQuantity),
  minQuoteQuantity: integer(1, 1_000_000).default(STANDARD.minQuoteQuantity),
  maxQuoteSpread: price.default(STANDARD.maxQuoteSpread),
  minQuoteSeconds: integer(1, 28_800).default(STANDARD.minQuoteSeconds),
  tradeWeight: integer(0, 100).default(STANDARD.tradeWeight),
})
