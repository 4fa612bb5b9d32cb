import type { AuctionResult, AuctionRules } from '../../core/auction/clearing.js'
import { formatPrice } from '../../core/units.js'
import type { BookOrder } from '../../proto/auction/book-file.js'
import { explainExclusion, orderOutcomes } from '../../proto/auction/order-outcomes.js'
import { explainPrice, headline } from '../../proto/auction/price-explanation.js'
import { formatTable, printable, type Column } from '../table.js'

const COLUMNS: readonly Column[] = [
  { title: 'Order' },
  { title: 'Side' },
  { title: 'Type' },
  { title: 'Quantity', align: 'right' },
  { title: 'Limit', align: 'right' },
  { title: 'Filled', align: 'right' },
  { title: 'Outcome' },
]

export function jsonReport({ price, quantity, fills, excluded }: AuctionResult<BookOrder>): string {
  const report = {
    price: price === undefined ? null : formatPrice(price),
    quantity,
    fills: [...fills].map(({ order, quantity }) => ({ id: order.id, quantity })),
    excluded: excluded.map(({ order }) => order.id),
  }
  return `${JSON.stringify(report)}\n`
}

export function textReport(
  orders: readonly BookOrder[],
  result: AuctionResult<BookOrder>,
  rules: AuctionRules,
): string {
  const rows = orderOutcomes(orders, result, rules).map(({ order, filled, reason }) => [
    order.id,
    order.side,
    order.orderType,
    String(order.open),
    formatPrice(order.price),
    String(filled),
    reason,
  ])
  const settings = `${rules.method} method, lot ${rules.lot}, tick ${formatPrice(rules.tick)}`
  return [
    `${headline(result)} (${settings})\n`,
    section(
      result.price === undefined ? 'Why' : 'Why this price',
      explainPrice(orders, result, rules),
    ),
    section(
      'Excluded, because an AON trades whole or not at all',
      result.excluded.map(explainExclusion),
    ),
    rows.length > 0 ? `\n${formatTable(COLUMNS, rows)}` : '',
  ].join('')
}

function section(title: string, sentences: readonly string[]): string {
  if (sentences.length === 0) return ''
  return `\n${title}\n${sentences.map((sentence) => `  ${printable(sentence)}\n`).join('')}`
}
