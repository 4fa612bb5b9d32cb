// The feed's messages in the schema's terms, each encoded once for all its subscribers.
import type { Market } from '../../core/market.js'
import { type Draft, encodeServerFrame } from '../../proto/wire/frames.js'
import * as Wire from '../../proto/wire/generated/messages.js'
import { PHASE_CODES, SIDE_CODES, TRADE_PHASE_CODES } from '../../proto/wire/words.js'
import { encodeOnce } from '../feed/encode-once.js'
import type {
  BookEntry,
  BookSnapshot,
  BookUpdate,
  ProductNews,
  ProductStatus,
} from '../feed/model.js'

export const VIEW_CODES = {
  orders: Wire.BookView.BOOK_VIEW_ORDERS,
  levels: Wire.BookView.BOOK_VIEW_LEVELS,
}

function bookOrder({ id, side, price, quantity, aon }: BookEntry): Wire.BookOrder {
  return { publicId: id, side: SIDE_CODES[side], price, quantity, aon }
}

function bookLevel({ side, price, quantity, orders }: BookEntry): Wire.BookLevel {
  return { side: SIDE_CODES[side], price, quantity, orders }
}

function bookMessage(
  { topic, sequence, time, phase, tradedToday, indicative }: BookSnapshot | BookUpdate,
  entries: readonly BookEntry[],
): Draft<Wire.BookUpdate> {
  return {
    product: topic.product,
    view: VIEW_CODES[topic.view],
    sequence,
    time,
    phase: PHASE_CODES[phase],
    tradedToday,
    indicative,
    orders: topic.view === 'orders' ? entries.map(bookOrder) : [],
    levels: topic.view === 'levels' ? entries.map(bookLevel) : [],
  }
}

export const encodeSnapshot = encodeOnce((book: BookSnapshot) => {
  const { visible, hasBuys: hasBids, hasSells: hasOffers } = book
  const snapshot = { ...bookMessage(book, book.entries), hidden: !visible, hasBids, hasOffers }
  return encodeServerFrame({ messages: [{ snapshot }] })
})

function publicTrades(
  { trades }: BookUpdate,
  type: 'trade' | 'tradeCancelled',
): Wire.PublicTrade[] {
  return trades.flatMap((item) =>
    item.type === type ? { ...item, phase: TRADE_PHASE_CODES[item.phase] } : [],
  )
}

export const encodeUpdate = encodeOnce((news: BookUpdate) => {
  const trades = publicTrades(news, 'trade')
  const cancelledTrades = publicTrades(news, 'tradeCancelled')
  const auction = news.trades.findLast((item) => item.type === 'auction')
  const update = { ...bookMessage(news, news.changes), trades, cancelledTrades, auction }
  return encodeServerFrame({ messages: [{ update }] })
})

export function wireProduct(status: ProductStatus, market: Market): Draft<Wire.Product> {
  const listing = market.listings.get(status.product.code)
  return {
    ...status.product,
    phase: PHASE_CODES[status.phase],
    phaseEnd: status.endsAt,
    lastTradePrice: listing?.lastTradePrice,
    previousLastPrice: listing?.previousLastPrice,
  }
}

export function productMessage(news: ProductNews, market: Market): Draft<Wire.ServerMessage> {
  const { type, time, endsAt } = news
  const product = news.product.code
  if (type === 'listed') return { listed: wireProduct(news, market) }
  if (type === 'delisted') return { delisted: { product } }
  return { phase: { product, phase: PHASE_CODES[news.phase], time, phaseEnd: endsAt } }
}
