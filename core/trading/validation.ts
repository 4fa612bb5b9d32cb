import type { OrderCommand } from '../commands.js'
import { formatDay } from '../calendar/days.js'
import { aonFault } from '../calls/admission.js'
import type { Agent } from '../members/agent.js'
import { MAX_ID_LENGTH } from '../order-ids/packed-id.js'
import { traitsOf } from '../order-types.js'
import type { Product } from '../products/product.js'
import { type Refusal, refuse } from '../refusals.js'
import type { Listing } from '../sessions/listing.js'
import type { MarketState } from '../state.js'
import { formatPrice, type Quantity } from '../units.js'
import { storesOrders, takesOrders, typeFault, validityFault } from './phase-rules.js'

// The checks of Rules §4.3.4 that look at the order alone. Each gives a refusal or nothing.

/** Keeps the value of an order's fills exact, however often it is modified. */
const MAX_LIFETIME_QUANTITY = 500_000_000

export function unknownAgent(name: string): Refusal {
  return refuse('not_authorised', `${name} is not an agent of this market.`)
}

export function unknownProduct(code: string): Refusal {
  return refuse('unknown_product', `No product ${code} is listed today.`)
}

export function checkPhase(
  state: MarketState,
  listing: Listing,
  { sessionDay }: OrderCommand,
): Refusal | undefined {
  const { phase, product } = listing
  if (!takesOrders(listing, state.day)) {
    return storesOrders(listing)
      ? refuse('closed', 'Orders for a session that has not begun are not taken at weekends.')
      : refuse('closed', `${product.code} is in phase ${phase}, which takes no orders.`)
  }
  const nextSession = Math.max(state.day, product.firstTrading)
  if (sessionDay === 0 || sessionDay === nextSession) return undefined
  return refuse('closed', `${product.code} takes orders only for ${formatDay(nextSession)}.`)
}

export function checkId(agent: Agent, { id }: OrderCommand): Refusal | undefined {
  if (agent.orders.isTaken(id)) return refuse('duplicate_id', `The id ${id} is already taken.`)
  if (id !== '' && id.length <= MAX_ID_LENGTH) return undefined
  return refuse('not_allowed', `An order's id has 1 to ${MAX_ID_LENGTH} characters.`)
}

export function checkType(
  listing: Listing,
  agent: Agent,
  command: OrderCommand,
): Refusal | undefined {
  const fault = termsFault(listing, agent, command)
  return fault === undefined ? undefined : refuse('not_allowed', fault)
}

function termsFault(listing: Listing, agent: Agent, command: OrderCommand): string | undefined {
  const { orderType, validity, unsupported } = command
  const traits = traitsOf(orderType)
  if (unsupported !== '') return `The market does not offer ${unsupported}.`
  if (!listing.product.book)
    return `${listing.product.code} can only be registered over the counter.`
  if (!traits.hasSlices && (command.peak !== 0 || command.step !== 0)) {
    return 'Only an iceberg has a peak or a price step.'
  }
  const { phase, call } = listing
  const fault = validityFault(phase, orderType, validity) ?? typeFault(phase, orderType)
  if (fault !== undefined || phase === 'CON') return fault
  return traits.isAllOrNothing && call ? aonFault(call, agent) : undefined
}

export function checkBlocked(agent: Agent, isQuote: boolean): Refusal | undefined {
  if (agent.killSwitch) return refuse('not_authorised', 'Your kill switch is on.')
  if (!isQuote || !agent.protection?.tripped) return undefined
  return refuse('not_authorised', 'Your quote protection has tripped. Set it again to quote.')
}

export function checkPortfolio(
  state: MarketState,
  agent: Agent,
  portfolio: string,
): Refusal | undefined {
  if (portfolio === '' || portfolio === agent.defaultPortfolio) return undefined
  // The sandbox's stand-in members hold any portfolio that they care to name.
  const held = state.settings.sandbox
    ? portfolio.length <= MAX_ID_LENGTH
    : agent.portfolios.includes(portfolio)
  return held ? undefined : refuse('not_authorised', `You hold no portfolio ${portfolio}.`)
}

export function checkQuantity(
  { lot, maxQuantity }: Product,
  { orderType, peak }: OrderCommand,
  open: Quantity,
  filled: Quantity,
): Refusal | undefined {
  if (open < lot || open > maxQuantity || open % lot !== 0) {
    const range = `a multiple of ${lot} from ${lot} to ${maxQuantity} MWh/day`
    return refuse('bad_quantity', `The quantity left to trade must be ${range}.`)
  }
  if (traitsOf(orderType).hasSlices && (peak < lot || peak >= open || peak % lot !== 0)) {
    return refuse('bad_quantity', `The peak must be a multiple of ${lot}, less than the quantity.`)
  }
  if (open + filled <= MAX_LIFETIME_QUANTITY) return undefined
  return refuse('bad_quantity', 'This order has traded all that one order can. Enter a new one.')
}

export function checkPrice(
  { tick, minPrice, maxPrice }: Product,
  { orderType, price, step }: OrderCommand,
): Refusal | undefined {
  if (!traitsOf(orderType).hasPrice) return undefined
  if (price < minPrice || price > maxPrice || price % tick !== 0) {
    const range = `from ${formatPrice(minPrice)} to ${formatPrice(maxPrice)}`
    return refuse('bad_price', `The price must be a multiple of ${formatPrice(tick)} ${range}.`)
  }
  if (step >= 0 && step <= maxPrice && step % tick === 0) return undefined
  return refuse('bad_price', `The price step must be 0 or a multiple of ${formatPrice(tick)}.`)
}

/** Rules §4.3.5.1. The same order passes when it is sent again confirmed. */
export function checkWarnings(
  state: MarketState,
  { definedPrice }: Listing,
  { confirmed, orderType, price }: OrderCommand,
): Refusal | undefined {
  if (confirmed || !traitsOf(orderType).hasPrice || definedPrice === undefined) return undefined
  const distance = Math.abs(price - definedPrice)
  if (distance < state.settings.priceWarningRange) return undefined
  const gap = `${formatPrice(distance)} from the last price, ${formatPrice(definedPrice)}`
  return refuse('needs_confirmation', `The price is ${gap}. Send it again confirmed.`)
}
