// What each phase takes (Rules §4.3.2, Spot §4.2). The screen's ticket asks these too.
import { isWeekend } from '../calendar/days.js'
import type { Validity } from '../commands.js'
import type { Phase } from '../events.js'
import { type OrderType, traitsOf } from '../order-types.js'
import type { Day } from '../units.js'

interface ProductInPhase {
  readonly phase: Phase
  readonly product: { readonly segment: string; readonly auction?: number }
}

/** Whether the product now stores orders for an auction that has not begun, weekends aside. */
export function storesOrders({ phase, product }: ProductInPhase): boolean {
  return phase === 'UPC' && product.segment === 'spot' && product.auction === undefined
}

export function takesOrders(listing: ProductInPhase, today: Day): boolean {
  const { phase } = listing
  return phase === 'CON' || phase === 'AUC' || (storesOrders(listing) && !isWeekend(today))
}

/** In a phase that takes orders, why it does not take this type. */
export function typeFault(phase: Phase, type: OrderType): string | undefined {
  if (phase === 'CON') return undefined
  const { spansSessions, entersCalls } = traitsOf(type)
  if (phase === 'UPC' && !spansSessions) {
    return 'Only simple orders can be stored for a later auction.'
  }
  return entersCalls ? undefined : `An order of type ${type} needs continuous trading.`
}

export function validityFault(
  phase: Phase,
  type: OrderType,
  validity: Validity,
): string | undefined {
  if (validity === 'extended' && !traitsOf(type).spansSessions) {
    return 'Only a simple order can outlast the session.'
  }
  const lacksAuction = validity === 'auction' && phase === 'CON'
  return lacksAuction ? 'No auction is open for this order to be valid in.' : undefined
}
