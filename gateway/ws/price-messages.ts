import type { Market } from '../../core/market.js'
import type { IndexEvent, PricesEvent } from '../../core/prices/events.js'
import type { Draft } from '../../proto/wire/frames.js'
import type * as Wire from '../../proto/wire/generated/messages.js'

function wirePrices(prices: PricesEvent): Wire.SessionPrices {
  return { ...prices, lastSource: prices.lastSource ?? '' }
}

export function priceMessage(news: PricesEvent | IndexEvent): Draft<Wire.ServerMessage> {
  return news.type === 'prices' ? { prices: wirePrices(news) } : { index: news }
}

export function publishedPrices({ view }: Market): Omit<Wire.Products, 'products'> {
  const closed = [...view.listings.values()].flatMap(({ figures }) => figures.published ?? [])
  const indices = [...view.prices.indices.values()].map(({ published }) => published)
  return { prices: closed.map(wirePrices), indices }
}
