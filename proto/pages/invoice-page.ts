import { formatDay } from '../../core/calendar/days.js'
import type { Invoice, InvoiceLine } from '../../core/clearing/invoices.js'
import { Decimal } from '../../core/clearing/money.js'
import { tag } from '../facturae/markup.js'
import { formatTaxRate, linesOf, SELF_BILLING, SUBJECTS } from '../facturae/wording.js'
import { euros, facts, page, parties, table } from './page.js'

const COLUMNS = ['Description', 'MWh', 'Mean €/MWh', 'Amount, €']

function cellsOf({ description, quantity, unit, amount }: InvoiceLine): string[] {
  if (unit !== 'MWh' || quantity === 0) return [description, '', '', euros(amount)]
  const price = new Decimal(amount).div(quantity).toFixed(3)
  return [description, quantity.toLocaleString('en'), price, euros(amount)]
}

function remarksOn({ id, kind, seller, rectifies }: Invoice): string[] {
  return [
    rectifies &&
      `Factura rectificativa. It gives the differences from invoice ${rectifies.series}-` +
        `${rectifies.number} of ${formatDay(rectifies.issued)}. Reason: ${rectifies.reason}`,
    kind === 'sale' && `${SELF_BILLING}: issued by the buyer on the seller's behalf.`,
    seller.iban !== '' && `The seller's account is ${seller.iban}.`,
    (kind === 'purchase' || kind === 'sale') &&
      'It is settled through a debit or credit note, which gives the net amount.',
    `The signed original is the Facturae file ${id}.xsig.`,
  ].filter((remark) => typeof remark === 'string')
}

/** The invoice in readable form (Spot §6.2.7). */
export function invoicePage(invoice: Invoice): string {
  const { period } = invoice
  return page(
    `${invoice.rectifies ? 'Rectifying invoice' : 'Invoice'} ${invoice.id}`,
    facts({
      For: SUBJECTS[invoice.kind],
      Agent: invoice.agent,
      Issued: formatDay(invoice.issued),
      Due: formatDay(invoice.due),
      Period: `${formatDay(period.from)} to ${formatDay(period.to)}`,
    }),
    parties({ Seller: invoice.seller, Buyer: invoice.buyer }),
    table(COLUMNS, linesOf(invoice).map(cellsOf), {
      'Taxable base': invoice.base,
      [`VAT at ${formatTaxRate(invoice)}%`]: invoice.tax,
      Total: invoice.total,
    }),
    remarksOn(invoice).map((remark) => tag('p', remark)),
  )
}
