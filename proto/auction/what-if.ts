// Clears a book that is given as text. It needs nothing of Node, so it runs in the web page.
import { type AuctionResult, clearAuction } from '../../core/auction/clearing.js'
import type { Row } from '../tables/row.js'
import { TableParser } from '../tables/table-parser.js'
import { BOOK_COLUMNS, type BookOrder, readBookRows } from './book-rows.js'
import { explainExclusion, type OrderOutcome, orderOutcomes } from './order-outcomes.js'
import { explainPrice } from './price-explanation.js'
import { readRules, type TypedRules } from './typed-rules.js'

export { AUCTION_METHODS } from '../../core/auction/clearing.js'
export { formatPrice } from '../../core/units.js'

export interface WhatIf {
  readonly orders: readonly BookOrder[]
  readonly result: AuctionResult<BookOrder>
  readonly outcomes: readonly OrderOutcome[]
  /** Sentences on the price, and then on each excluded AON. */
  readonly explanation: readonly string[]
}

/** Rejects with an InputError if the book or a setting is faulty. */
export async function clearText(text: string, typed: TypedRules): Promise<WhatIf> {
  const rules = readRules(typed, 'The ')
  const parser = new TableParser('book', BOOK_COLUMNS)
  const rows: Row[] = []
  parser.parse(text.replace(/^\ufeff/, '').split(/\r\n|\r|\n/), rows)
  parser.finish()
  const orders = await readBookRows(rows, rules)
  const result = clearAuction(orders, rules)
  const explanation = explainPrice(orders, result, rules).concat(
    result.excluded.map(explainExclusion),
  )
  return { orders, result, outcomes: orderOutcomes(orders, result, rules), explanation }
}
