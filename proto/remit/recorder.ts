import type { MarketEvent, OrderEvent, OrderView, TradeEvent } from '../../core/events.js'
import type { Product } from '../../core/products/product.js'
import type { Instant } from '../../core/units.js'
import type { Table1Record } from './document.js'
import { changesOrder, type Circumstances, orderReport } from './order-report.js'
import { tradeReport } from './trade-report.js'

/** The market as it was at the event in hand. */
export interface Lookup {
  product(code: string): Product
  eic(agent: string): string
}

/** Turns the market's events into Table 1's records. It remembers one trade and one order. */
export class Recorder {
  /** A trade, or its cancellation, comes just before the event of each of its sides. */
  private latest: { trade: TradeEvent; tradedAt: Instant } | undefined
  private incoming: { agent: string; id: string; time: Instant } | undefined

  constructor(
    private readonly mic: string,
    private readonly lookup: Lookup,
  ) {}

  /** Give it every event, in order. */
  recordsOf(event: MarketEvent, time: Instant): Table1Record[] {
    switch (event.type) {
      case 'trade':
        this.latest = { trade: event, tradedAt: time }
        return []
      case 'tradeCancelled':
        this.latest = event
        return []
      case 'phase':
        this.incoming = undefined
        return []
      case 'accepted':
      case 'replaced':
        this.incoming = { agent: event.agent, id: event.order.id, time }
        return this.orderRecords(event, time)
      case 'restated':
      case 'removed':
        return this.orderRecords(event, time)
      case 'filled':
        return [...this.orderRecords(event, time), this.side(event.trade, event.order, time, false)]
      case 'fillCancelled':
        return [this.side(event.trade, event.orderAfter, time, true)]
      default:
        return []
    }
  }

  private orderRecords(event: OrderEvent, time: Instant): Table1Record[] {
    if (!changesOrder(event)) return []
    const circumstances = this.circumstances(event.order, time)
    const fields = orderReport(event, circumstances)
    return [{ kind: 'OrderReport', product: circumstances.product, fields }]
  }

  private side(
    number: number,
    order: OrderView,
    time: Instant,
    isCancelled: boolean,
  ): Table1Record {
    if (this.latest?.trade.trade !== number) throw new Error(`Trade ${number} is missing`)
    const { trade, tradedAt } = this.latest
    const otherEic = this.lookup.eic(trade[order.side === 'buy' ? 'sell' : 'buy'].agent)
    const aggressor = isCancelled ? undefined : this.aggressorOf(trade, time)
    const isAggressor = aggressor && aggressor === order.side
    const circumstances = this.circumstances(order, time)
    const side = { trade, tradedAt, order, otherEic, isAggressor, isCancelled }
    const fields = tradeReport(side, circumstances)
    return { kind: 'TradeReport', product: circumstances.product, fields }
  }

  private aggressorOf(trade: TradeEvent, time: Instant): OrderView['side'] | undefined {
    const { incoming } = this
    if (trade.phase !== 'continuous' || incoming?.time !== time) return undefined
    return (['buy', 'sell'] as const).find(
      (side) => trade[side].agent === incoming.agent && trade[side].id === incoming.id,
    )
  }

  private circumstances({ agent, product }: OrderView, time: Instant): Circumstances {
    const { lookup, mic } = this
    return { time, product: lookup.product(product), eic: lookup.eic(agent), mic }
  }
}
