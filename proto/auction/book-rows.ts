import {
  GREATEST_AUCTION_PRICE,
  type AuctionOrder,
  type AuctionRules,
} from '../../core/auction/clearing.js'
import { formatPrice, type Price, type Quantity } from '../../core/units.js'
import { quoted } from '../tables/messages.js'
import type { Row } from '../tables/row.js'

export interface BookOrder extends AuctionOrder {
  readonly id: string
}

export const BOOK_COLUMNS = {
  required: ['side', 'quantity', 'price'],
  optional: ['id', 'type'],
  numbers: ['quantity', 'price'],
}

const TOO_LARGE = `the quantities add up to more than ${Number.MAX_SAFE_INTEGER}, the most that is counted exactly`

/** Reads a book in time order. An order that `rules` cannot take throws an InputError. */
export async function readBookRows(
  rows: AsyncIterable<Row> | Iterable<Row>,
  rules: AuctionRules,
  onOrder: (count: number) => void = () => {},
): Promise<BookOrder[]> {
  const orders: BookOrder[] = []
  const lineOfId = new Map<string, number>()
  let total = 0
  for await (const row of rows) {
    const order: BookOrder = {
      id: row.text('id') || String(orders.length + 1),
      side: row.word('side', ['buy', 'sell']),
      open: readQuantity(row, rules),
      price: readPrice(row, rules),
      orderType: readType(row, rules),
    }
    const earlier = lineOfId.get(order.id)
    if (earlier)
      throw row.error('id', `${quoted(order.id)} already names the order on line ${earlier}`)
    lineOfId.set(order.id, row.line)
    total += order.open
    if (!Number.isSafeInteger(total)) throw row.error('quantity', TOO_LARGE)
    onOrder(orders.push(order))
  }
  return orders
}

function readQuantity(row: Row, { lot }: AuctionRules): Quantity {
  const quantity = row.scaled('quantity', 0)
  if (quantity !== undefined && quantity > 0 && quantity % lot === 0) return quantity
  const text = row.text('quantity')
  if (Number(text) > Number.MAX_SAFE_INTEGER) throw row.error('quantity', TOO_LARGE)
  throw row.error('quantity', `${quoted(text)} is not a positive multiple of the lot, ${lot}`)
}

function readPrice(row: Row, { tick }: AuctionRules): Price {
  const price = row.scaled('price', 3)
  const text = row.text('price')
  if (Math.abs(price ?? Number(text) * 1000) > GREATEST_AUCTION_PRICE) {
    throw row.error('price', `${quoted(text)} is beyond ±${formatPrice(GREATEST_AUCTION_PRICE)}`)
  }
  if (price !== undefined && price % tick === 0) return price
  throw row.error('price', `${quoted(text)} is not a multiple of the tick, ${formatPrice(tick)}`)
}

function readType(row: Row, { method }: AuctionRules): string {
  const type = row.word('type', ['simple', 'aon'], 'simple')
  if (type === 'simple' || method === 'mibgas') return type
  throw row.error('type', `the ${method} method takes no AON; only the mibgas method does`)
}
