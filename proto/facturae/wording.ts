// What an invoice's XML and its page both say.
import type { Invoice, InvoiceKind, InvoiceLine } from '../../core/clearing/invoices.js'
import { Decimal, sum } from '../../core/clearing/money.js'

export const SUBJECTS: Readonly<Record<InvoiceKind, string>> = {
  purchase: 'Purchases of gas',
  sale: 'Sales of gas',
  fees: 'Fees',
  penalty: 'Penalties',
}

/** The words that Spanish law requires when the buyer issues the invoice. */
export const SELF_BILLING = 'Facturación por el destinatario'

/** Lines are exact and the base is in cents, so one more line may be needed to add up to it. */
export function linesOf({ lines, base }: Invoice): readonly InvoiceLine[] {
  const rounding = new Decimal(base).minus(sum(lines.map(({ amount }) => amount)))
  if (rounding.isZero() && lines.length > 0) return lines
  const amount = rounding.toFixed()
  return [...lines, { description: 'Rounding to the cent', quantity: 1, unit: 'item', amount }]
}

/** With the decimals that it needs, from two to Facturae's eight. */
export function formatAmount(amount: Decimal | string): string {
  const rounded = new Decimal(amount).toDecimalPlaces(8)
  return rounded.toFixed(Math.max(2, rounded.decimalPlaces()))
}

export function formatTaxRate({ taxRate }: Invoice): string {
  return new Decimal(taxRate).div(100).toFixed(2)
}
