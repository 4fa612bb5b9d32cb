// What the CCP is told (Futures §7.3, §7.4).
import type { TradePhase } from '../../core/events.js'
import { type FeedEvent, tradeOf } from '../../core/feeds/recipients.js'
import type { Day, Instant, Price, Quantity } from '../../core/units.js'
import type { Delivery } from './movement.js'
import type { EicLookup } from './notifications.js'

export const CCP_TYPES = ['trade', 'tradeCancelled', 'lastDayPrice'] as const

export interface CcpEntry extends Delivery {
  readonly type: (typeof CCP_TYPES)[number]
  readonly time: Instant
  readonly day: Day
  readonly product: string
  readonly price: Price
  readonly trade?: number
  readonly phase?: TradePhase
  readonly quantity?: Quantity
  readonly buyerEic?: string
  readonly buyerPortfolio?: string
  readonly sellerEic?: string
  readonly sellerPortfolio?: string
  readonly revision?: number
}

export function ccpEntry(
  news: {
    readonly event: FeedEvent
    readonly time: Instant
    readonly day: Day
    readonly delivery: Delivery
  },
  eicOf: EicLookup,
): CcpEntry {
  const { event, time, day } = news
  const { area, firstDelivery, lastDelivery } = news.delivery
  if (event.type === 'prices') {
    const { product, last, revision } = event
    if (last === null) throw new Error(`${product} has no Last Day Price to report.`)
    return {
      type: 'lastDayPrice',
      time,
      day: event.day,
      product,
      area,
      firstDelivery,
      lastDelivery,
      price: last,
      revision,
    }
  }
  const { trade, product, phase, price, quantity, buy, sell } = tradeOf(event)
  return {
    type: event.type,
    time,
    day,
    product,
    area,
    firstDelivery,
    lastDelivery,
    price,
    trade,
    phase,
    quantity,
    buyerEic: eicOf(buy.agent, trade),
    buyerPortfolio: buy.portfolio,
    sellerEic: eicOf(sell.agent, trade),
    sellerPortfolio: sell.portfolio,
  }
}
