// Clears a book that is given as text. It needs nothing of Node, so it runs in the web page.
import { type AuctionResult, clearAuction } from '../../core/auction/clearing.js'
import { formatPrice } from '../../core/units.js'
import type { Row } from '../tables/row.js'
import { oneByOne, readSavedTable, type SavedTable } from '../tables/saved-table.js'
import { TableParser } from '../tables/table-parser.js'
import { LINE_END } from '../tables/text-lines.js'
import { BOOK_COLUMNS, type BookOrder, readBookRows } from './book-rows.js'
import { explainExclusion, type OrderOutcome, orderOutcomes } from './order-outcomes.js'
import { explainPrice } from './price-explanation.js'
import { readRules, type TypedRules } from './typed-rules.js'

export { AUCTION_METHODS } from '../../core/auction/clearing.js'
export { formatPrice }

export interface WhatIf {
  readonly orders: readonly BookOrder[]
  readonly result: AuctionResult<BookOrder>
  readonly outcomes: readonly OrderOutcome[]
  /** Sentences on the price, and then on each excluded AON. */
  readonly explanation: readonly string[]
}

/** A saved book as clean CSV, to be edited and cleared under any rules. */
export async function bookAsText(file: SavedTable): Promise<string> {
  const rows = oneByOne(readSavedTable(file, BOOK_COLUMNS))
  const orders = await readBookRows(rows, { method: 'mibgas', lot: 1, tick: 1 })
  const lines = orders.map(({ id, side, open, price, orderType }) => {
    const cell = /[",\n]/.test(id) ? `"${id.replaceAll('"', '""')}"` : id
    return `${cell},${side},${open},${formatPrice(price)},${orderType}\n`
  })
  return `id,side,quantity,price,type\n${lines.join('')}`
}

/** Rejects with an InputError if the book or a setting is faulty. */
export async function clearText(text: string, typed: TypedRules): Promise<WhatIf> {
  const rules = readRules(typed, 'The ')
  const parser = new TableParser('book', BOOK_COLUMNS)
  const rows: Row[] = []
  parser.parse(text.replace(/^\ufeff/, '').split(LINE_END), rows)
  parser.finish()
  const orders = await readBookRows(rows, rules)
  const result = clearAuction(orders, rules)
  const explanation = explainPrice(orders, result, rules).concat(
    result.excluded.map(explainExclusion),
  )
  return { orders, result, outcomes: orderOutcomes(orders, result, rules), explanation }
}
