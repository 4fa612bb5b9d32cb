// From the user's objects to the schema's messages. The encoder would silently cut a fraction and
// skip a misspelt field, either of which changes an order, so both are refused here.
import { HOUR } from '../../core/units.js'
import type { Draft } from '../wire/frames.js'
import type * as Wire from '../wire/generated/messages.js'
import { ORDER_TYPE_CODES, SIDE_CODES, VALIDITY_CODES } from '../wire/words.js'
import { CierzoError } from './error.js'
import { toThousandths } from './prices.js'
import { readDay } from './read.js'
import type * as Api from './types.js'

/** Each field's `typeof`. Prices and numbers have checks of their own. */
type Fields<Shape> = Record<keyof Shape, 'string' | 'boolean' | 'checked'>

const ORDER_FIELDS: Fields<Api.NewOrder> = {
  agent: 'string',
  id: 'string',
  product: 'string',
  side: 'checked',
  quantity: 'checked',
  price: 'checked',
  type: 'checked',
  validity: 'checked',
  portfolio: 'string',
  peak: 'checked',
  step: 'checked',
  target: 'checked',
  sessionDay: 'string',
  confirmed: 'boolean',
}
const QUOTE_FIELDS: Fields<Api.Quote> = { product: 'string', buy: 'checked', sell: 'checked' }
const FILTER_FIELDS: Fields<Api.OrderFilter> = {
  agent: 'string',
  product: 'string',
  side: 'checked',
  portfolio: 'string',
}

function checkFields(given: object, fields: Record<string, string>): void {
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(fields, name)) {
      const known = Object.keys(fields).join(', ')
      throw new CierzoError('bad_request', `There is no field "${name}". The fields are ${known}`)
    }
    if (value !== undefined && fields[name] !== 'checked' && typeof value !== fields[name]) {
      throw new CierzoError('bad_request', `${name} must be a ${fields[name]}`)
    }
  }
}

export function whole(
  name: string,
  value: number,
  reason: string,
  most = Number.MAX_SAFE_INTEGER,
): number {
  if (Number.isInteger(value) && value >= 0 && value <= most) return value
  throw new CierzoError(reason, `${name} must be a whole number from 0 to ${most}, not ${value}`)
}

function code<Word extends string, Code>(
  name: string,
  word: Word,
  codes: Record<Word, Code>,
): Code {
  if (Object.hasOwn(codes, word)) return codes[word]
  const words = Object.keys(codes).join(', ')
  throw new CierzoError('bad_request', `${name} must be one of ${words}, not ${word}`)
}

function writeDay(date: string): number {
  const day = Date.parse(date) / (24 * HOUR)
  if (day > 0 && readDay(day) === date) return day
  throw new CierzoError('bad_request', `sessionDay must be a date such as 2027-01-13, not ${date}`)
}

export function writeOrder(order: Api.NewOrder, id: string): Draft<Wire.NewOrder> {
  checkFields(order, ORDER_FIELDS)
  return {
    id,
    product: order.product,
    side: code('side', order.side, SIDE_CODES),
    quantity: whole('quantity', order.quantity, 'bad_quantity'),
    price: order.price === undefined ? undefined : toThousandths(order.price),
    type: code('type', order.type ?? 'simple', ORDER_TYPE_CODES),
    validity: code('validity', order.validity ?? 'session', VALIDITY_CODES),
    portfolio: order.portfolio,
    peak: whole('peak', order.peak ?? 0, 'bad_quantity'),
    step: toThousandths(order.step ?? '0'),
    target: whole('target', order.target ?? 0, 'bad_request'),
    sessionDay: order.sessionDay === undefined ? 0 : writeDay(order.sessionDay),
    confirmed: order.confirmed,
  }
}

/** The quantity counts what has filled, so a fill on its way cannot make the order trade more. */
export function writeChange(
  order: Api.Order,
  change: Api.OrderChange,
  id: string,
): Draft<Wire.NewOrder> {
  const { product, side, validity, portfolio } = order
  const type = change.type ?? order.type
  const slices = type === 'iceberg' ? { peak: order.peak, step: order.step } : {}
  const price = type === 'market' ? undefined : (order.price ?? undefined)
  const kept = { product, side, type, validity, portfolio, price, quantity: order.open, ...slices }
  const stated = Object.entries(change).filter(([, value]) => value !== undefined)
  const next = writeOrder({ ...kept, ...Object.fromEntries(stated) }, id)
  const quantity = order.filled + (next.quantity ?? 0)
  return { ...next, quantity, replaces: order.id, includesFilled: true }
}

function writeQuoteSide(side: Api.Quote['buy']): Draft<Wire.QuoteSide> | undefined {
  if (side === undefined) return undefined
  if (side === null) return { quantity: 0 }
  return {
    price: toThousandths(side.price),
    quantity: whole('quantity', side.quantity, 'bad_quantity'),
  }
}

export function writeQuote(quote: Api.Quote, index: number): Draft<Wire.QuoteEntry> {
  checkFields(quote, QUOTE_FIELDS)
  const { product, buy, sell } = quote
  return { entryId: String(index), product, buy: writeQuoteSide(buy), sell: writeQuoteSide(sell) }
}

export function writeFilter(filter: Api.OrderFilter): Draft<Wire.MassCancel> {
  checkFields(filter, FILTER_FIELDS)
  const { product, side, portfolio } = filter
  return {
    products: product === undefined ? [] : [product],
    side: side === undefined ? undefined : code('side', side, SIDE_CODES),
    portfolio,
  }
}
