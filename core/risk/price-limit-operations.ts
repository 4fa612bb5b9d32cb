// Setting and widening the CCP's price limits (Futures §5.3).
import { formatDay } from '../calendar/days.js'
import { announce, notify } from '../operations/messages.js'
import { type Actor, Denial, deny } from '../operations/operation.js'
import { listedProducts } from '../products/listing.js'
import type { Product } from '../products/product.js'
import { withInstruments } from '../requested-auctions/instruments.js'
import { awaitsSession, type Listing } from '../sessions/listing.js'
import type { MarketState } from '../state.js'
import { withdraw } from '../trading/withdrawal.js'
import type { Day } from '../units.js'
import { describeRange, isWithin, type PriceLimit } from './price-limits.js'
import type { WideningRequest } from './state.js'

const MAX_DAYS_AHEAD = 14
const MAX_REQUESTS_A_DAY = 50

interface ProductLimit extends PriceLimit {
  readonly product: string
}

interface DatedLimit extends ProductLimit {
  /** Today, if left out. */
  readonly day?: Day | undefined
}

export function setPriceLimits(
  state: MarketState,
  { rows }: { readonly rows: readonly DatedLimit[] },
): { recorded: number } | Denial {
  const listed = new Map<Day, readonly Product[]>()
  const seen = new Set<string>()
  for (const [row, limit] of rows.entries()) {
    const { product, day = state.day } = limit
    const denial = checkProduct(state, product, day, listed) ?? checkLimit(state, limit, day)
    if (denial !== undefined) return denial.at({ row })
    if (seen.size === seen.add(`${day} ${product}`).size) {
      return deny('bad_request', `${product} is given twice for one day.`, {
        row,
        field: 'product',
      })
    }
  }
  for (const { product, min, max, day = state.day } of rows) {
    const listing = day === state.day ? state.listings.get(product) : undefined
    if (listing === undefined) keepForLater(state, day, product, { min, max })
    else for (const each of withInstruments(state, listing)) impose(state, each, { min, max })
  }
  return { recorded: rows.length }
}

function checkProduct(
  { day: today, settings, calendars }: MarketState,
  code: string,
  day: Day,
  listed: Map<Day, readonly Product[]>,
): Denial | undefined {
  if (day < today || day > today + MAX_DAYS_AHEAD) {
    const message = `The day must be today or one of the next ${MAX_DAYS_AHEAD}.`
    return deny('bad_request', message, { field: 'day' })
  }
  const products = listed.get(day) ?? listedProducts(day, settings.families, calendars)
  listed.set(day, products)
  if (products.some((known) => known.code === code && known.segment === 'futures')) return undefined
  const message = `No Futures product ${code} is listed on ${formatDay(day)}.`
  return deny('unknown_product', message, { field: 'product' })
}

function checkLimit(state: MarketState, limit: ProductLimit, day: Day): Denial | undefined {
  const { product, min, max } = limit
  if (min > max) return deny('bad_request', 'max must not be below min.', { field: 'max' })
  const listing = day === state.day ? state.listings.get(product) : undefined
  if (listing === undefined || awaitsSession(listing)) return undefined
  if (listing.phase === 'FIN') {
    const message = `Today's session of ${product} has ended. Name the day of the next.`
    return deny('closed', message, { field: 'day' })
  }
  const old = listing.priceLimit
  if (old === undefined || (old.min === min && old.max === max)) return undefined
  const message = `The session of ${product} has begun, so its limits can only be widened.`
  return deny('conflict', message, { field: 'product' })
}

/** Orders that wait for a session are checked as it opens. One under way is checked now. */
function impose(state: MarketState, listing: Listing, limit: PriceLimit): void {
  const isLate = !awaitsSession(listing) && listing.priceLimit === undefined
  listing.priceLimit = limit
  if (!isLate) return
  announce(state, `The price limits of ${listing.product.code} are ${describeRange(limit)}.`)
  const outside = listing.orders().filter(({ price }) => !isWithin(limit, price))
  withdraw(state, outside, 'price_limit')
}

function keepForLater({ risk }: MarketState, day: Day, product: string, limit: PriceLimit): void {
  const limits = risk.laterPriceLimits.get(day) ?? new Map<string, PriceLimit>()
  risk.laterPriceLimits.set(day, limits.set(product, limit))
}

/** The listing, if these limits would widen its own. */
function findToWiden(state: MarketState, { product, min, max }: ProductLimit): Listing | Denial {
  const listing = state.listings.get(product)
  const place = { field: 'product' }
  if (!listing) return deny('unknown_product', `No product ${product} is listed today.`, place)
  if (listing.phase === 'FIN') return deny('closed', `${product} has closed for today.`, place)
  const old = listing.priceLimit
  if (old === undefined) return deny('conflict', `${product} has no price limits today.`, place)
  if (min <= old.min && max >= old.max && max - min > old.max - old.min) return listing
  const message = `The new limits must include ${describeRange(old)}, and be wider.`
  return deny('bad_request', message, { field: min > old.min ? 'min' : 'max' })
}

/** Also grants every pending request that the new limits meet. */
export function widenPriceLimit(state: MarketState, wider: ProductLimit): ProductLimit | Denial {
  const listing = findToWiden(state, wider)
  if (listing instanceof Denial) return listing
  const { product, min, max } = wider
  announce(state, `The price limits of ${product} are widened: ${describeRange(wider)}.`)
  listing.priceLimit = { min, max }
  for (const request of state.risk.wideningRequests.values()) {
    const isMet = request.product === product && request.min >= min && request.max <= max
    if (isMet && request.status === 'pending') request.status = 'accepted'
  }
  return { product, min, max }
}

export function requestWidening(
  state: MarketState,
  input: ProductLimit & { readonly reason: string },
  { login, role, agents }: Actor,
): WideningRequest | Denial {
  const listing = findToWiden(state, input)
  if (listing instanceof Denial) return listing
  const { risk } = state
  const own = [...risk.wideningRequests.values()].filter((request) => request.login === login)
  if (own.length >= MAX_REQUESTS_A_DAY) {
    return deny('throttled', `A login may ask ${MAX_REQUESTS_A_DAY} times a day.`)
  }
  const agent = role === 'agent' ? agents[0] : undefined
  const request = ++risk.lastWideningRequest
  const made: WideningRequest = { ...input, request, login, agent, status: 'pending' }
  risk.wideningRequests.set(request, made)
  return made
}

export function decideWidening(
  state: MarketState,
  input: { readonly request: number; readonly accept: boolean },
): WideningRequest | Denial {
  const request = state.risk.wideningRequests.get(input.request)
  if (!request) return deny('not_found', `There is no request ${input.request} today.`)
  if (request.status !== 'pending') return deny('conflict', `It is already ${request.status}.`)
  const { product } = request
  if (input.accept) {
    // Another request may have been granted since, and granting this one narrows nothing.
    const { min, max } = state.listings.get(product)?.priceLimit ?? request
    const both = { product, min: Math.min(min, request.min), max: Math.max(max, request.max) }
    const outcome = widenPriceLimit(state, both)
    return outcome instanceof Denial ? outcome : request
  }
  request.status = 'refused'
  const agent = state.agents.get(request.agent ?? '')
  if (agent) notify(state, agent, `Your request for wider price limits in ${product} is refused.`)
  return request
}
