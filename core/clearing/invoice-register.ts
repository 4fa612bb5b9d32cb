// What is kept of issued invoices: enough to rectify them, and the yearly totals (Spot §6.2.9).
import { dateOf } from '../calendar/days.js'
import type { MarketState } from '../state.js'
import { bookOf, remember } from './books.js'
import type { Invoice } from './invoices.js'
import { NO_MONEY, sum, toMoney } from './money.js'

/** Over four years of weekly purchases and sales, and monthly fees. */
const INVOICES_KEPT = 600
const TAX_YEARS_KEPT = 10

export function registerInvoice(state: MarketState, invoice: Invoice, isNoted: boolean): void {
  const { id, kind, series, number, issued, period, taxRate } = invoice
  const book = bookOf(state, invoice.agent)
  remember(
    book.invoices,
    id,
    { kind, series, number, issued, period, taxRate, isNoted },
    INVOICES_KEPT,
  )
  const { year, month } = dateOf(issued)
  const quarter = Math.ceil(month / 3)
  book.taxTotals = book.taxTotals.filter((each) => each.year > year - TAX_YEARS_KEPT)
  let totals = book.taxTotals.find(
    (each) => each.year === year && each.quarter === quarter && each.kind === kind,
  )
  if (totals === undefined) {
    totals = { year, quarter, kind, invoices: 0, base: NO_MONEY, tax: NO_MONEY }
    book.taxTotals.push(totals)
  }
  totals.invoices++
  totals.base = toMoney(sum([totals.base, invoice.base]))
  totals.tax = toMoney(sum([totals.tax, invoice.tax]))
}
