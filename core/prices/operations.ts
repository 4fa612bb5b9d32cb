import { formatDay } from '../calendar/days.js'
import { findListing } from '../calls/lookup.js'
import { findAgent } from '../members/lookup.js'
import { notify, notifyByName } from '../operations/messages.js'
import { Denial, deny } from '../operations/operation.js'
import { hasSession } from '../products/listing.js'
import type { MarketState } from '../state.js'
import type { Price } from '../units.js'
import type { SessionPrices } from './events.js'
import type { Agreement, Relief } from './model.js'
import { sessionPrices } from './session-prices.js'

const CENT: Price = 10
const RELIEF_DAYS_AHEAD = 366

/** Overrides today's Last Price (Rules §7.5.1). With no price, the calculated one holds again. */
function setLastPrice(
  state: MarketState,
  { product, price }: { readonly product: string; readonly price?: Price | undefined },
): SessionPrices | Denial {
  const listing = findListing(state, product)
  if (listing instanceof Denial) return listing
  const { figures } = listing
  if (!figures.published && !hasSession(listing.product, state.day, state.calendars)) {
    return deny('closed', `${product} has no session today.`, { field: 'product' })
  }
  if (price !== undefined && (price % CENT !== 0 || !listing.allowsPrice(price))) {
    const why = "A Last Price has two decimals, and lies within the product's bounds."
    return deny('bad_price', why, { field: 'price' })
  }
  if (figures.override !== price) figures.changed = true
  figures.override = price
  return sessionPrices(listing, state.day)
}

function setMakerAgreement(state: MarketState, agreement: Agreement): Agreement | Denial {
  const agent = findAgent(state, agreement.agent)
  if (agent instanceof Denial) return agent
  const hasBook = (name: string): boolean =>
    (state.listings.get(name)?.product ?? state.settings.families.find((one) => one.name === name))
      ?.book === true
  const unknown = agreement.products.find((name) => !hasBook(name))
  if (unknown !== undefined) {
    const why = `${unknown} is no listed product or family with an order book.`
    return deny('unknown_product', why, { field: 'products' })
  }
  if (agreement.until <= agreement.from) {
    return deny('bad_request', 'The hours must end after they begin.', { field: 'until' })
  }
  state.prices.agreements.set(agent.name, agreement)
  notify(state, agent, 'Your market making agreement has new terms, in force from now.')
  return agreement
}

function noAgreement(agent: string): Denial {
  return deny('not_found', `${agent} has no market making agreement.`, { field: 'agent' })
}

function endMakerAgreement(
  state: MarketState,
  input: { readonly agent: string },
): Agreement | Denial {
  const { prices, day } = state
  const agreement = prices.agreements.get(input.agent)
  if (agreement === undefined) return noAgreement(input.agent)
  prices.agreements.delete(input.agent)
  prices.reliefs = prices.reliefs.filter((one) => one.agent !== input.agent || one.day === day)
  notifyByName(state, [input.agent], 'Your market making agreement has ended.')
  return agreement
}

function stricterTerm(relief: Relief, agreed: Agreement): string | undefined {
  if ((relief.maxSpread ?? Infinity) < agreed.maxSpread) return 'maxSpread'
  if ((relief.minQuantity ?? 0) > agreed.minQuantity) return 'minQuantity'
  return (relief.requiredPresence ?? 0) > agreed.requiredPresence ? 'requiredPresence' : undefined
}

/** Eases or waives an agreement for a day (Rules §2.1.4), in place of any earlier relief. */
function relieveMaker(state: MarketState, relief: Relief): Relief | Denial {
  const { prices } = state
  const agreement = prices.agreements.get(relief.agent)
  if (agreement === undefined) return noAgreement(relief.agent)
  if (relief.day < state.day || relief.day > state.day + RELIEF_DAYS_AHEAD) {
    return deny('bad_request', 'Name today, or a day of the year to come.', { field: 'day' })
  }
  const field = stricterTerm(relief, agreement)
  if (field !== undefined) {
    return deny('bad_request', `${field} is stricter than the agreement.`, { field })
  }
  const others = prices.reliefs.filter(
    (one) => one.agent !== relief.agent || one.day !== relief.day,
  )
  prices.reliefs = [...others, relief]
  const change = `${relief.waived ? 'is waived' : 'has other terms'} for ${formatDay(relief.day)}`
  notifyByName(state, [relief.agent], `Your market making agreement ${change}.`)
  return relief
}

export const PRICE_OPERATIONS = { setLastPrice, setMakerAgreement, endMakerAgreement, relieveMaker }
