// Who must hear of a trade (Rules §4.7; Futures §7.3, §7.4).
import type { TradeCancelledEvent } from '../corrections/events.js'
import type { MarketEvent, TradeEvent } from '../events.js'
import type { PricesEvent } from '../prices/events.js'
import type { Product } from '../products/product.js'
import type { Day } from '../units.js'

export type TradeNews = TradeEvent | TradeCancelledEvent
export type FeedEvent = TradeNews | PricesEvent

export const TERMS = ['daily', 'intraday'] as const
export type Term = (typeof TERMS)[number]

export function isTradeNews(event: MarketEvent): event is TradeNews {
  return event.type === 'trade' || event.type === 'tradeCancelled'
}

export function isFeedEvent(event: MarketEvent): event is FeedEvent {
  return isTradeNews(event) || event.type === 'prices'
}

export function tradeOf(news: TradeNews): TradeEvent {
  return news.type === 'trade' ? news : news.trade
}

export function productCodeOf(event: FeedEvent): string {
  return event.type === 'tradeCancelled' ? event.trade.product : event.product
}

export function goesToCcp(event: FeedEvent, { segment, clearing }: Product): boolean {
  if (event.type === 'prices') return segment === 'futures' && event.last !== null
  return segment === 'futures' || clearing === 'ccp'
}

/** Spot §4.4.2. A trade is cancelled on its own day or never, so both have one term. */
export function termOf(tradingDay: Day, deliveryDay: Day): Term {
  return tradingDay < deliveryDay ? 'daily' : 'intraday'
}
