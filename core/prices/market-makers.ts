import type { BookSide } from '../book/book-side.js'
import { instantAt, type MarketDay } from '../calendar/market-day.js'
import type { Listing } from '../sessions/listing.js'
import type { MarketState } from '../state.js'
import { type Instant, MINUTE, type Price, type Quantity } from '../units.js'
import type { MakerReport } from './events.js'
import type { Agreement, MakerRecord, MakerTerms } from './model.js'
import { roundHalfUp } from './rounding.js'

const ALL_THE_TIME = 10_000

/** The agreement as the operator has eased it for today. */
function termsToday(
  { prices, day }: Readonly<MarketState>,
  agreement: Agreement,
): MakerTerms & { waived: boolean } {
  const relief = prices.reliefs.find((one) => one.agent === agreement.agent && one.day === day)
  return {
    maxSpread: relief?.maxSpread ?? agreement.maxSpread,
    minQuantity: relief?.minQuantity ?? agreement.minQuantity,
    requiredPresence: relief?.requiredPresence ?? agreement.requiredPresence,
    waived: relief?.waived ?? false,
  }
}

/** Judges the minutes that end from `first` to `last`. The books were the same at each end. */
export function sampleMakers(
  state: MarketState,
  today: MarketDay,
  first: Instant,
  last: Instant,
): void {
  for (const agreement of state.prices.agreements.values()) {
    const from = Math.max(first - MINUTE, instantAt(today, agreement.from))
    const minutes = (Math.min(last, instantAt(today, agreement.until)) - from) / MINUTE
    if (minutes <= 0) continue
    for (const listing of state.listings.values()) {
      const { code, family, book } = listing.product
      const isCovered = agreement.products.includes(code) || agreement.products.includes(family)
      if (isCovered && book && listing.phase === 'CON') sample(state, agreement, listing, minutes)
    }
  }
}

function sample(state: MarketState, agreement: Agreement, listing: Listing, minutes: number): void {
  const record = recordOf(state, agreement, listing.product.code)
  record.agreement = agreement
  record.minutes += minutes
  const { minQuantity } = termsToday(state, agreement)
  const bid = priceReaching(listing.book.buys, agreement.agent, minQuantity)
  const offer = priceReaching(listing.book.sells, agreement.agent, minQuantity)
  if (bid === undefined || offer === undefined) return
  const spread = Math.max(0, offer - bid)
  record.minutesBySpread.set(spread, (record.minutesBySpread.get(spread) ?? 0) + minutes)
}

function recordOf({ prices }: MarketState, agreement: Agreement, product: string): MakerRecord {
  const records = prices.makerRecords.get(agreement.agent) ?? new Map<string, MakerRecord>()
  const record = records.get(product) ?? {
    agreement,
    minutes: 0,
    minutesBySpread: new Map(),
    published: undefined,
  }
  prices.makerRecords.set(agreement.agent, records.set(product, record))
  return record
}

/** The price by which the agent's own shown orders, best first, add up to that quantity. */
function priceReaching(side: BookSide, agent: string, quantity: Quantity): Price | undefined {
  let shown = 0
  for (let order = side.best?.first; order !== undefined; order = side.orderAfter(order)) {
    if (order.agent === agent && (shown += order.shown) >= quantity) return order.price
  }
  return undefined
}

function reportOf(state: Readonly<MarketState>, product: string, record: MakerRecord): MakerReport {
  const { agreement, minutes } = record
  const { waived, ...terms } = termsToday(state, agreement)
  let [quotedMinutes, presentMinutes, spreads] = [0, 0, 0]
  for (const [spread, count] of record.minutesBySpread) {
    quotedMinutes += count
    spreads += spread * count
    if (spread <= terms.maxSpread) presentMinutes += count
  }
  const isMet = presentMinutes * ALL_THE_TIME >= terms.requiredPresence * minutes
  return {
    agent: agreement.agent,
    product,
    day: state.day,
    ...terms,
    minutes,
    quotedMinutes,
    presentMinutes,
    presence: roundHalfUp(BigInt(presentMinutes * ALL_THE_TIME), BigInt(minutes)),
    meanSpread: quotedMinutes === 0 ? null : roundHalfUp(BigInt(spreads), BigInt(quotedMinutes)),
    result: waived ? 'waived' : isMet ? 'met' : 'missed',
  }
}

/** How every market maker stands so far today. */
export function makerReports(state: Readonly<MarketState>): MakerReport[] {
  return [...state.prices.makerRecords.values()].flatMap((records) =>
    [...records].map(([product, record]) => reportOf(state, product, record)),
  )
}

/** Publishes the report of each closed session, and again if a relief has changed it. */
export function publishMakerReports(state: MarketState): void {
  for (const records of state.prices.makerRecords.values()) {
    for (const [product, record] of records) {
      if (state.listings.get(product)?.figures.published === undefined) continue
      const revision = record.published?.revision ?? 0
      const event = { type: 'marketMaking', ...reportOf(state, product, record), revision } as const
      if (JSON.stringify(event) === JSON.stringify(record.published)) continue
      record.published = { ...event, revision: revision + 1 }
      state.report.publish(record.published)
    }
  }
}
