import type { Validity } from '../../core/commands.js'
import type { OrderEvent } from '../../core/events.js'
import { type OrderType, traitsOf } from '../../core/order-types.js'
import type { Product } from '../../core/products/product.js'
import type { Instant, Quantity } from '../../core/units.js'
import { formatMadridTime } from '../madrid-time.js'
import { dailyQuantity, element, marketPlace, priceDetails } from './elements.js'
import { contractId, identifier, orderId } from './identifiers.js'

/** What a report needs beyond its event. */
export interface Circumstances {
  readonly time: Instant
  readonly product: Product
  /** Of the agent that the report is about. */
  readonly eic: string
  readonly mic: string
}

interface Step {
  readonly status: 'ACT' | 'PMA' | 'MAC' | 'REF' | 'EXP' | 'WIT'
  readonly action: 'N' | 'M' | 'C'
  readonly quantity: Quantity
}

const CONDITIONS: Record<OrderType, string> = {
  simple: '',
  market: 'FAK',
  fak: 'FAK',
  fok: 'FOK',
  take: 'FOK',
  iceberg: 'HVO',
  aon: 'AON',
}

const DURATIONS: Record<Validity, string> = { session: 'SES', auction: 'OTH', extended: 'GTC' }

function stepOf(event: OrderEvent): Step {
  const quantity = event.order.open
  switch (event.type) {
    case 'accepted':
      return { status: 'ACT', action: 'N', quantity }
    case 'replaced':
      return { status: 'ACT', action: 'M', quantity }
    case 'restated':
      return { status: 'REF', action: 'M', quantity }
    case 'filled':
      if (quantity > 0) return { status: 'PMA', action: 'M', quantity }
      return { status: 'MAC', action: 'M', quantity: event.quantity }
    case 'removed':
      return { status: event.reason === 'expired' ? 'EXP' : 'WIT', action: 'C', quantity }
  }
}

/** A trade booked with no order has none to report, and a new public id alone changes nothing. */
export function changesOrder({ type, order }: OrderEvent): boolean {
  return order.number !== 0 && (type !== 'restated' || traitsOf(order.orderType).hasSlices)
}

export function traderId(login: string): string {
  return element('traderID', element('traderIdForOrganisedMarket', identifier(login)))
}

/** The fields of an OrderReport that follow its number. */
export function orderReport(event: OrderEvent, { time, product, eic, mic }: Circumstances): string {
  const { order } = event
  const { status, action, quantity } = stepOf(event)
  const condition = CONDITIONS[order.orderType]
  const isMarket = order.orderType === 'market'
  const showsSlice = traitsOf(order.orderType).hasSlices && (status === 'ACT' || status === 'REF')
  return [
    element('idOfMarketParticipant', element('eic', eic)),
    traderId(order.login || order.agent),
    element('tradingCapacity', 'P'),
    element('buySellIndicator', order.side === 'buy' ? 'B' : 'S'),
    element('orderId', element('uniqueOrderIdentifier', orderId(order))),
    element('orderType', isMarket ? 'MAR' : 'LIM'),
    condition && element('orderCondition', condition),
    element('orderStatus', status),
    showsSlice ? dailyQuantity('undisclosedVolume', Math.max(0, quantity - order.peak)) : '',
    element('orderDuration', element('duration', DURATIONS[order.validity])),
    element('contractInfo', element('contractId', contractId(product))),
    marketPlace(mic),
    element('transactionTime', formatMadridTime(time)),
    isMarket ? '' : priceDetails(order.price),
    dailyQuantity('quantity', quantity),
    element('actionType', action),
  ].join('')
}
