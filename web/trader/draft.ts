import type { NewOrder, Order, OrderType, Side, Validity } from '../../proto/client/browser.js'
import { traitsOf } from '../../proto/order-choices.js'
import { typedDecimal } from '../frame/format.js'
import { t } from '../frame/preferences.js'
import { typedWhole } from '../parts/typed.js'

/** What stands in the ticket, as it was typed. */
export interface Draft {
  readonly product: string
  readonly side: Side
  readonly type: OrderType
  readonly validity: Validity
  readonly quantity: string
  readonly price: string
  readonly peak: string
  readonly step: string
  readonly portfolio: string
  /** The order that is being modified, as it then stood. */
  readonly replaces?: Order
}

export function asTyped(price: string): string {
  return price.replace('.', t('.', ','))
}

export function blankDraft(product: string): Draft {
  const typed = { quantity: '', price: '', peak: '', step: '', portfolio: '' }
  return { product, side: 'buy', type: 'simple', validity: 'session', ...typed }
}

export function draftOf(order: Order): Draft {
  const { product, side, type, validity, portfolio, open, price, peak, step } = order
  const slices = traitsOf(type).hasSlices && { peak: String(peak), step: asTyped(step) }
  const terms = {
    side,
    type,
    validity,
    portfolio,
    quantity: String(open),
    price: asTyped(price ?? ''),
  }
  return { ...blankDraft(product), ...terms, ...slices, replaces: order }
}

export function orderOf(draft: Draft): NewOrder {
  const { product, side, type, validity } = draft
  return {
    ...{ product, side, type, validity },
    quantity: typedWhole(draft.quantity),
    portfolio: draft.portfolio.trim() || undefined,
    price: traitsOf(type).hasPrice ? typedDecimal(draft.price) : undefined,
    ...(traitsOf(type).hasSlices && {
      peak: typedWhole(draft.peak),
      step: typedDecimal(draft.step) || '0',
    }),
  }
}
