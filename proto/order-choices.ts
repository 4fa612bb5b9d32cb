// What a ticket offers, by the market's own rules. Who may enter an AON in a call is not among them.
import { parseDay } from '../core/calendar/days.js'
import { VALIDITIES, type Validity } from '../core/commands.js'
import { ORDER_TYPES, type OrderType, traitsOf } from '../core/order-types.js'
import { takesOrders, typeFault, validityFault } from '../core/trading/phase-rules.js'
import type { Product } from './client/types.js'

export { traitsOf }

/** `date` is today's, in Madrid. An order with a target starts from the book instead. */
export function offeredTypes(product: Product, date: string): OrderType[] {
  const { book, phase } = product
  if (!book || !takesOrders({ phase, product }, parseDay(date) ?? 0)) return []
  return ORDER_TYPES.filter((type) => !traitsOf(type).hasTarget && !typeFault(phase, type))
}

export function offeredValidities({ phase }: Product, type: OrderType): Validity[] {
  return VALIDITIES.filter((validity) => !validityFault(phase, type, validity))
}
