// From the schema's messages to the client's plain objects.
import { formatPrice, HOUR } from '../../core/units.js'
import * as Wire from '../wire/generated/messages.js'
import * as Words from '../wire/words.js'
import type * as Api from './types.js'

/** A word that is newer than this client reads as undefined. */
function reader<Word extends string>(codes: Record<Word, number>): (code: number) => Word {
  const words = Words.wordsOf(codes)
  return (code) => words[code] as Word
}

export const readPhase = reader(Words.PHASE_CODES)
export const readSide = reader(Words.SIDE_CODES)
const readType = reader(Words.ORDER_TYPE_CODES)
const readValidity = reader(Words.VALIDITY_CODES)
const readTradePhase = reader(Words.TRADE_PHASE_CODES)
const readState = reader(Words.ORDER_STATE_CODES)

export function readDay(day: number): string {
  return new Date(day * 24 * HOUR).toISOString().slice(0, 10)
}

export function readOptionalPrice(price: number | null | undefined): Api.Price | null {
  return typeof price === 'number' ? formatPrice(price) : null
}

export function readOrder(order: Wire.Order): Api.Order {
  const { id, number, publicId, product, open, filled, peak, portfolio, login } = order
  const type = readType(order.type)
  return {
    ...{ id, number, publicId, product, type, open, filled, peak, portfolio, login },
    side: readSide(order.side),
    validity: readValidity(order.validity),
    price: type === 'market' ? null : formatPrice(order.price),
    step: formatPrice(order.step),
  }
}

export function readStatus({ standing, order }: Wire.OrderStatus): Api.OrderStatus {
  return {
    state: readState(standing?.state ?? 0),
    filled: standing?.filled ?? 0,
    order: order ? readOrder(order) : null,
  }
}

export function readTrade(trade: Wire.PublicTrade | Wire.Filled, time: number): Api.Trade {
  const { quantity, phase, price } = trade
  return {
    trade: trade.trade,
    phase: readTradePhase(phase),
    price: formatPrice(price),
    quantity,
    time,
  }
}

export function readEvent(event: Wire.Event): Api.AgentEvent {
  const { agent, sequence, time, accepted, restated, replaced, filled, removed, rejected } = event
  const stamp = { agent, sequence, time }
  if (accepted?.order) return { ...stamp, type: 'accepted', order: readOrder(accepted.order) }
  if (restated?.order) return { ...stamp, type: 'restated', order: readOrder(restated.order) }
  if (replaced?.order) {
    const { previousId } = replaced
    return { ...stamp, type: 'replaced', order: readOrder(replaced.order), previousId }
  }
  if (filled?.order) {
    return { ...stamp, type: 'filled', order: readOrder(filled.order), ...readTrade(filled, time) }
  }
  if (event.fillCancelled?.order) {
    const { order, fill, reason } = event.fillCancelled
    const trade = readTrade(event.fillCancelled, time)
    return { ...stamp, type: 'fillCancelled', order: readOrder(order), ...trade, fill, reason }
  }
  if (event.otc) {
    const registration = { ...event.otc, price: formatPrice(event.otc.price) }
    return { ...stamp, type: 'otc', registration }
  }
  if (removed?.order) {
    return { ...stamp, type: 'removed', order: readOrder(removed.order), reason: removed.reason }
  }
  if (rejected?.refusal) {
    const { reason, message } = rejected.refusal
    return { ...stamp, type: 'rejected', id: rejected.id, reason, message }
  }
  if (event.tripped) return { ...stamp, type: 'tripped', quantity: event.tripped.quantity }
  if (event.message) return { ...stamp, type: 'message', text: event.message.text }
  const kind = event.answered?.refusal ? undefined : event.answered?.kind
  const on = kind === Wire.RequestKind.REQUEST_KIND_KILL_SWITCH
  const off = kind === Wire.RequestKind.REQUEST_KIND_KILL_SWITCH_RELEASE
  return on || off ? { ...stamp, type: 'killSwitch', on } : { ...stamp, type: 'other' }
}

export function readPosition(position: Wire.Position): Api.Position {
  const { product, portfolio, bought, sold, net } = position
  return { product, portfolio, bought, sold, net }
}

export function readProduct(product: Wire.Product): Api.Product {
  const { code, family, segment, area, book, lot, maxQuantity } = product
  return {
    ...{ code, family, segment, area, book, lot, maxQuantity },
    phase: readPhase(product.phase),
    phaseEnd: product.phaseEnd || null,
    firstDelivery: readDay(product.firstDelivery),
    lastDelivery: readDay(product.lastDelivery),
    firstTrading: readDay(product.firstTrading),
    lastTrading: readDay(product.lastTrading),
    tick: formatPrice(product.tick),
    minPrice: formatPrice(product.minPrice),
    maxPrice: formatPrice(product.maxPrice),
    lastTradePrice: readOptionalPrice(product.lastTradePrice),
    previousLastPrice: readOptionalPrice(product.previousLastPrice),
  }
}
