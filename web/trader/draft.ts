import type {
  NewOrder,
  Order,
  OrderType,
  Product,
  Side,
  Validity,
} from '../../proto/client/browser.js'
import { dateAndTime, typedDecimal } from '../frame/format.js'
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
  const slices = type === 'iceberg' && { peak: String(peak), step: asTyped(step) }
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

function isWeekend(time: number): boolean {
  return new Date(dateAndTime(time).slice(0, 10)).getUTCDay() % 6 === 0
}

/** What the ticket offers. The venue has the last word, as on who may enter an AON in a call. */
export function offeredTypes({ book, phase, segment }: Product, time: number): OrderType[] {
  if (!book) return []
  if (phase === 'CON') return ['simple', 'market', 'fak', 'fok', 'aon', 'iceberg']
  if (phase === 'AUC') return ['simple', 'aon']
  return phase === 'UPC' && segment === 'spot' && !isWeekend(time) ? ['simple'] : []
}

export function offeredValidities({ phase }: Product, type: OrderType): Validity[] {
  const validities: Validity[] = phase === 'CON' ? ['session'] : ['session', 'auction']
  return type === 'simple' ? [...validities, 'extended'] : validities
}

export function orderOf(draft: Draft): NewOrder {
  const { product, side, type, validity } = draft
  return {
    ...{ product, side, type, validity },
    quantity: typedWhole(draft.quantity),
    portfolio: draft.portfolio.trim() || undefined,
    price: type === 'market' ? undefined : typedDecimal(draft.price),
    ...(type === 'iceberg' && {
      peak: typedWhole(draft.peak),
      step: typedDecimal(draft.step) || '0',
    }),
  }
}
