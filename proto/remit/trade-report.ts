import type { OrderView, TradeEvent } from '../../core/events.js'
import { formatScaled, type Instant, type Price } from '../../core/units.js'
import { formatMadridTime, marketDayAt } from '../madrid-time.js'
import { dailyQuantity, element, marketPlace, priceDetails } from './elements.js'
import { contractId, orderId, uniqueTransactionId } from './identifiers.js'
import { type Circumstances, traderId } from './order-report.js'

/** One party's side of a trade, or of its cancellation. */
export interface TradeSide {
  readonly trade: TradeEvent
  readonly tradedAt: Instant
  readonly order: OrderView
  readonly otherEic: string
  /** Unset where neither order came in to meet the other. */
  readonly isAggressor: boolean | undefined
  readonly isCancelled: boolean
}

/** The size of the deal, so it has no sign even where the price has one. */
function notionalAmount(price: Price, energy: number): string {
  const amount = element(
    'notionalAmount',
    formatScaled(BigInt(Math.abs(price)) * BigInt(energy), 3),
  )
  return element('notionalAmountDetails', amount + element('notionalCurrency', 'EUR'))
}

/** The fields of a TradeReport that follow its number. */
export function tradeReport(side: TradeSide, { time, product, eic, mic }: Circumstances): string {
  const { trade, tradedAt, order, isAggressor, isCancelled } = side
  const energy = trade.quantity * (product.lastDelivery - product.firstDelivery + 1)
  const id = uniqueTransactionId(mic, marketDayAt(tradedAt).day, trade.trade)
  return [
    element('idOfMarketParticipant', element('eic', eic)),
    order.login && traderId(order.login),
    element('otherMarketParticipant', element('eic', side.otherEic)),
    element('tradingCapacity', 'P'),
    element('buySellIndicator', order.side === 'buy' ? 'B' : 'S'),
    isAggressor === undefined ? '' : element('aggressor', isAggressor ? 'A' : 'I'),
    element('contractInfo', element('contractId', contractId(product))),
    marketPlace(mic),
    element('transactionTime', formatMadridTime(time)),
    isCancelled ? element('executionTime', formatMadridTime(tradedAt)) : '',
    element('uniqueTransactionIdentifier', element('uniqueTransactionIdentifier', id)),
    order.number === 0 ? '' : element('linkedOrderId', orderId(order)),
    trade.phase === 'otc' ? element('voiceBrokered', 'true') : '',
    priceDetails(trade.price),
    notionalAmount(trade.price, energy),
    dailyQuantity('quantity', trade.quantity),
    element('totalNotionalContractQuantity', element('value', energy) + element('unit', 'MWh')),
    element('actionType', isCancelled ? 'C' : 'N'),
  ].join('')
}
