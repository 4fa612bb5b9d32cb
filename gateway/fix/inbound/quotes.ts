// Turns quotes, their cancels and quote protection into commands.
import type { Origin } from '../../../core/commands.js'
import type { QuoteEntry, QuoteSide } from '../../../core/requests/commands.js'
import type { Fields } from '../../../proto/fix/fields.js'
import type { FixMessage } from '../../../proto/fix/message.js'
import * as Tag from '../../../proto/fix/tags.js'
import { OrdType, QuoteCancelType } from '../codes.js'
import type { ReadRequest } from './handler.js'
import { unsupportedCondition } from './orders.js'

const TRADEABLE = '1'

export function readMassQuote(message: FixMessage, origin: Origin): ReadRequest {
  const entries = message.group(Tag.NoQuoteSets).flatMap((set) => set.group(Tag.NoQuoteEntries))
  return {
    request: {
      type: 'quote',
      ...origin,
      requestId: message.text(Tag.QuoteID),
      portfolio: message.name(Tag.Account),
      confirmed: message.flag(Tag.WarningConfirmed),
      entries: entries.map((entry) => readEntry(entry, message)),
    },
    unsupported: unsupportedInQuote(message, entries),
  }
}

function readEntry(entry: Fields, message: FixMessage): QuoteEntry {
  const side = (priceTag: number, sizeTag: number, defaultTag: number): QuoteSide | undefined => {
    if (!entry.has(priceTag) && !entry.has(sizeTag)) return undefined
    const quantity = entry.has(sizeTag) ? entry.quantity(sizeTag) : message.quantity(defaultTag)
    return { price: entry.price(priceTag), quantity }
  }
  return {
    entryId: entry.text(Tag.QuoteEntryID),
    product: entry.name(Tag.Symbol),
    buy: side(Tag.BidPx, Tag.BidSize, Tag.DefBidSize),
    sell: side(Tag.OfferPx, Tag.OfferSize, Tag.DefOfferSize),
  }
}

function unsupportedInQuote(message: FixMessage, entries: readonly Fields[]): string {
  if (message.has(Tag.QuoteType) && !message.is(Tag.QuoteType, TRADEABLE)) {
    return `QuoteType ${message.text(Tag.QuoteType)}`
  }
  if (message.has(Tag.ValidUntilTime) || message.has(Tag.QuoteSetValidUntilTime)) {
    return 'a quote that is valid until a time'
  }
  const typed = entries.find(
    (entry) => entry.has(Tag.OrdType) && !entry.is(Tag.OrdType, OrdType.Limit),
  )
  if (typed !== undefined) return `OrdType ${typed.char(Tag.OrdType)} in a quote`
  return entries.map(unsupportedCondition).find((condition) => condition !== '') ?? ''
}

export function readQuoteCancel(message: FixMessage, origin: Origin): ReadRequest {
  const type = message.count(Tag.QuoteCancelType)
  const all = type === QuoteCancelType.All
  const products = all ? [] : message.group(Tag.NoQuoteEntries).map((each) => each.name(Tag.Symbol))
  const offered = all || (type === QuoteCancelType.Symbols && products.length > 0)
  return {
    request: {
      type: 'massCancel',
      ...origin,
      requestId: message.text(Tag.QuoteID),
      products,
      portfolio: message.name(Tag.Account),
      quotesOnly: true,
    },
    unsupported: offered ? '' : 'a QuoteCancelType other than 4, or 1 with symbols',
  }
}

/** From a QuoteStatusRequest, which can do no harm if an engine strips the custom tags. */
export function readProtection(message: FixMessage, origin: Origin): ReadRequest {
  return {
    request: {
      type: 'protection',
      ...origin,
      requestId: message.text(Tag.QuoteID),
      quantity: message.quantity(Tag.ProtectionQty),
      windowMs: message.quantity(Tag.ProtectionWindowMs),
    },
    unsupported: message.has(Tag.ProtectionQty) ? '' : 'a QuoteStatusRequest without ProtectionQty',
  }
}
