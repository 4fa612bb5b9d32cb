import { formatDay } from '../../core/calendar/days.js'
import type { Invoice, InvoiceLine } from '../../core/clearing/invoices.js'
import { Decimal, NO_MONEY } from '../../core/clearing/money.js'
import { clip, elements, type Markup, render, tag } from './markup.js'
import { partyOf } from './parties.js'
import { formatAmount, formatTaxRate, linesOf, SELF_BILLING, SUBJECTS } from './wording.js'

const NAMESPACE = 'http://www.facturae.gob.es/formato/Versiones/Facturaev3_2_2.xml'
const VAT = '01'
const BANK_TRANSFER = '04'
const UNITS = '01'
/** The schema has no code for a MWh. */
const OTHER_UNIT = '05'
const LONGEST_TEXT = 2500

function total(amount: string): Markup {
  return tag('TotalAmount', formatAmount(amount))
}

function periodOf({ period }: Invoice): Markup[] {
  return elements({ StartDate: formatDay(period.from), EndDate: formatDay(period.to) })
}

function fileHeader(invoice: Invoice): Markup[] {
  return elements({
    SchemaVersion: '3.2.2',
    Modality: 'I',
    InvoiceIssuerType: invoice.kind === 'sale' ? 'RE' : 'EM',
    Batch: elements({
      BatchIdentifier: `${invoice.seller.taxId}${invoice.number}${invoice.series}`,
      InvoicesCount: 1,
      TotalInvoicesAmount: total(invoice.total),
      TotalOutstandingAmount: total(invoice.total),
      TotalExecutableAmount: total(invoice.total),
      InvoiceCurrencyCode: 'EUR',
    }),
  })
}

function invoiceHeader(invoice: Invoice): Markup[] {
  const { rectifies } = invoice
  return elements({
    InvoiceNumber: invoice.number,
    InvoiceSeriesCode: invoice.series,
    InvoiceDocumentType: 'FC',
    InvoiceClass: rectifies ? 'OR' : 'OO',
    Corrective:
      rectifies &&
      elements({
        InvoiceNumber: rectifies.number,
        InvoiceSeriesCode: rectifies.series,
        ReasonCode: '16',
        ReasonDescription: 'Base imponible',
        TaxPeriod: periodOf(invoice),
        CorrectionMethod: '02',
        CorrectionMethodDescription: 'Rectificación por diferencias',
        AdditionalReasonDescription: clip(rectifies.reason, LONGEST_TEXT),
        InvoiceIssueDate: formatDay(rectifies.issued),
      }),
  })
}

/** Tax is rounded once, on the whole invoice, so a line gives its base alone. */
function taxOn(invoice: Invoice, base: string, tax?: string): Markup {
  return tag(
    'Tax',
    elements({
      TaxTypeCode: VAT,
      TaxRate: formatTaxRate(invoice),
      TaxableBase: total(base),
      TaxAmount: tax && total(tax),
    }),
  )
}

function lineOf(invoice: Invoice, { description, quantity, unit, amount }: InvoiceLine): Markup {
  // A rectification of the price alone has no quantity, and is written as one item.
  const count = quantity === 0 ? 1 : quantity
  const isEnergy = unit === 'MWh' && quantity !== 0
  return tag(
    'InvoiceLine',
    elements({
      ItemDescription: clip(description, LONGEST_TEXT),
      Quantity: count,
      UnitOfMeasure: isEnergy ? OTHER_UNIT : UNITS,
      UnitPriceWithoutTax: formatAmount(new Decimal(amount).div(count)),
      TotalCost: formatAmount(amount),
      GrossAmount: formatAmount(amount),
      TaxesOutputs: taxOn(invoice, amount),
      AdditionalLineItemInformation: isEnergy && 'Quantity in MWh; price in EUR/MWh.',
    }),
  )
}

function installment({ due, total, seller }: Invoice): Markup {
  return tag(
    'Installment',
    elements({
      InstallmentDueDate: formatDay(due),
      InstallmentAmount: total,
      PaymentMeans: BANK_TRANSFER,
      AccountToBeCredited: seller.iban !== '' && tag('IBAN', seller.iban),
    }),
  )
}

function body(invoice: Invoice): Markup[] {
  return elements({
    InvoiceHeader: invoiceHeader(invoice),
    InvoiceIssueData: elements({
      IssueDate: formatDay(invoice.issued),
      InvoicingPeriod: periodOf(invoice),
      InvoiceCurrencyCode: 'EUR',
      TaxCurrencyCode: 'EUR',
      LanguageName: 'en',
      InvoiceDescription: `${SUBJECTS[invoice.kind]}: ${invoice.agent}`,
    }),
    TaxesOutputs: taxOn(invoice, invoice.base, invoice.tax),
    InvoiceTotals: elements({
      TotalGrossAmount: invoice.base,
      TotalGrossAmountBeforeTaxes: invoice.base,
      TotalTaxOutputs: invoice.tax,
      TotalTaxesWithheld: NO_MONEY,
      InvoiceTotal: invoice.total,
      TotalOutstandingAmount: invoice.total,
      TotalExecutableAmount: invoice.total,
    }),
    Items: linesOf(invoice).map((line) => lineOf(invoice, line)),
    PaymentDetails: installment(invoice),
    LegalLiterals: invoice.kind === 'sale' && tag('LegalReference', SELF_BILLING),
  })
}

/** The root element of an invoice in Facturae 3.2.2 (Spot §6.2.7), not yet signed. */
export function facturaeOf(invoice: Invoice): string {
  const { seller, buyer } = invoice
  const content = elements({
    FileHeader: fileHeader(invoice),
    Parties: elements({ SellerParty: partyOf(seller, buyer), BuyerParty: partyOf(buyer, seller) }),
    Invoices: tag('Invoice', body(invoice)),
  })
  return render(tag(`fe:Facturae xmlns:fe="${NAMESPACE}"`, content))
}
