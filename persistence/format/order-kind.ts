// An order's side, type and validity share a byte. New types and validities go last in their lists.
import { ORDER_TYPES, type OrderType, VALIDITIES, type Validity } from '../../core/commands.js'
import type { Side } from '../../core/units.js'

export interface OrderKind {
  readonly side: Side
  readonly orderType: OrderType
  readonly validity: Validity
}

export function packKind(side: Side, orderType: OrderType, validity: Validity): number {
  // A search is a call into the runtime, which the usual order can do without.
  const type = orderType === 'simple' ? 0 : ORDER_TYPES.indexOf(orderType)
  const lasts = validity === 'session' ? 0 : VALIDITIES.indexOf(validity)
  return (type << 4) | (lasts << 1) | (side === 'buy' ? 0 : 1)
}

export function unpackKind(byte: number): OrderKind {
  return {
    side: (byte & 1) === 0 ? 'buy' : 'sell',
    orderType: ORDER_TYPES[byte >> 4],
    validity: VALIDITIES[(byte >> 1) & 7],
  }
}
