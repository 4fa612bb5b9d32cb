import type { MarketEvent, OrderView, RemovalReason, TradePhase } from '../../core/events.js'
import type { RefusalReason } from '../../core/refusals.js'
import { formatPrice, type Instant, type Quantity, type Side } from '../../core/units.js'
import { formatMadridTime } from '../madrid-time.js'
import { type WrittenPrices, writePrices } from '../prices.js'

interface Stamped {
  readonly time: string
  readonly product: string
}

interface Traded extends Stamped {
  readonly price: string
  readonly quantity: Quantity
}

interface OfOrder extends Stamped {
  readonly id: string
  readonly agent: string
}

/** A line of `cierzo replay --json`. These names are public. */
export type Result =
  | (Stamped & WrittenPrices & { event: 'prices' })
  | (Traded & { event: 'auction' })
  | (Traded & { event: 'trade'; phase: TradePhase; buy: string; sell: string })
  | (OfOrder & { event: 'rejected'; reason: RefusalReason; message: string; line: number })
  | (OfOrder & { event: 'removed'; quantity: Quantity; reason: RemovalReason | 'replaced' })
  | (OfOrder & { event: 'resting'; quantity: Quantity; side: Side; price: string })

/** What a replay prints for an event, if anything. `line` is that of the row being entered. */
export function resultOf(event: MarketEvent, at: Instant, line: number): Result | undefined {
  switch (event.type) {
    case 'auction': {
      const { product, price, quantity } = event
      const time = formatMadridTime(at)
      return { event: 'auction', product, price: formatPrice(price), quantity, time }
    }
    case 'trade':
      return {
        event: 'trade',
        time: formatMadridTime(at),
        product: event.product,
        phase: event.phase,
        price: formatPrice(event.price),
        quantity: event.quantity,
        buy: event.buy.id,
        sell: event.sell.id,
      }
    case 'prices':
      return { event: 'prices', ...writePrices(event), time: formatMadridTime(at) }
    case 'rejected': {
      const { reason, message, agent } = event
      const { id, product } = event.command
      const time = formatMadridTime(at)
      return { event: 'rejected', id, reason, message, time, agent, product, line }
    }
    case 'removed':
      return removed(event.order, event.order.id, event.order.open, event.reason, at)
    case 'replaced':
      return removed(event.order, event.previousId, event.previousOpen, 'replaced', at)
    default:
      return undefined
  }
}

export function restingResult(order: OrderView, at: Instant): Result {
  const { id, open: quantity, agent, product, side } = order
  const price = formatPrice(order.price)
  return { event: 'resting', id, quantity, time: formatMadridTime(at), agent, product, side, price }
}

function removed(
  { agent, product }: OrderView,
  id: string,
  quantity: Quantity,
  reason: RemovalReason | 'replaced',
  at: Instant,
): Result {
  return { event: 'removed', id, quantity, reason, time: formatMadridTime(at), agent, product }
}
