import type { Day } from '../units.js'
import type { InvoiceDraft } from './invoices.js'
import { Decimal, type Money, toMoney } from './money.js'

/** Every penalty is 0.01% of the sum at fault (Rules §6.2.5, §6.3.7; Spot §6.5.1). */
const RATE = '0.0001'

export function penaltyOn(sum: Money, least: Money): Money {
  return toMoney(Decimal.max(least, new Decimal(sum).times(RATE)))
}

/** Its invoice has one line, and bears no tax. */
export function penaltyDraft(
  day: Day,
  description: string,
  amount: Money,
): Omit<InvoiceDraft, 'due'> & { readonly kind: 'penalty' } {
  const lines = [{ description, quantity: 1, unit: 'item', amount } as const]
  return { kind: 'penalty', period: { from: day, to: day }, lines, taxRate: 0 }
}
