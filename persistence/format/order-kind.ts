// An order's side, type and validity share a byte.

const orderTypeOf = decoderOf('order type', ORDER_TYPE_CODES)
const validityOf = decoderOf('validity', VALIDITY_CODES)
import type { Validity } from '../../core/commands.js'
import type { OrderType } from '../../core/order-types.js'
import type { Side } from '../../core/units.js'
import { decoderOf, ORDER_TYPE_CODES, VALIDITY_CODES } from './codes.js'

export interface OrderKind {
  readonly side: Side
  readonly orderType: OrderType
  readonly validity: Validity
}

export function packKind(side: Side, orderType: OrderType, validity: Validity): number {
  // The usual order is spared the lookups.
  const type = orderType === 'simple' ? 0 : ORDER_TYPE_CODES[orderType]
  const lasts = validity === 'session' ? 0 : VALIDITY_CODES[validity]
  return (type << 4) | (lasts << 1) | (side === 'buy' ? 0 : 1)
}

export function unpackKind(byte: number): OrderKind {
  return {
    side: (byte & 1) === 0 ? 'buy' : 'sell',
    orderType: orderTypeOf(byte >> 4),
    validity: validityOf((byte >> 1) & 7),
  }
}
