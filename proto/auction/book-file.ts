import type { AuctionRules } from '../../core/auction/clearing.js'
import { readTable } from '../tables/table-reader.js'
import { BOOK_COLUMNS, type BookOrder, readBookRows } from './book-rows.js'

export type { BookOrder }

export function readAuctionBook(
  file: string,
  rules: AuctionRules,
  onOrder?: (count: number) => void,
): Promise<BookOrder[]> {
  return readBookRows(readTable(file, BOOK_COLUMNS), rules, onOrder)
}
