// An order's validations, as they apply to an OTC trade: all but the warnings (Futures §6.2).
import type { Agent } from '../members/agent.js'
import { checkEntitlement } from '../members/entitlement.js'
import { type Actor, actsFor, Denial, deny } from '../operations/operation.js'
import type { Refusal } from '../refusals.js'
import { freeLimit } from '../risk/account.js'
import { checkOperatingLimit } from '../risk/operating-limit.js'
import { checkPriceLimit } from '../risk/price-limits.js'
import { buyValue, type Cents, usesOperatingLimit } from '../risk/valuation.js'
import type { Listing } from '../sessions/listing.js'
import type { MarketState } from '../state.js'
import { checkBlocked, unknownAgent, unknownProduct } from '../trading/validation.js'
import { formatPrice, type Side } from '../units.js'
import type { Bargain } from './book-trade.js'
import type { OtcTerms } from './model.js'

export type CheckedTerms = Omit<Bargain, 'id'>

function at(field: string, refusal: Refusal | undefined): Denial | undefined {
  return refusal && deny(refusal.reason, refusal.message, { field })
}

/** Everything but the buyer's Operating Limit. */
export function checkOtcTerms(
  state: MarketState,
  terms: OtcTerms,
  by: Actor,
): CheckedTerms | Denial {
  const { price, quantity } = terms
  const listing = state.listings.get(terms.product)
  if (listing === undefined)
    return new Denial({ ...unknownProduct(terms.product), field: 'product' })
  const [buyer, seller] = [state.agents.get(terms.buyer), state.agents.get(terms.seller)]
  if (buyer === undefined) return new Denial({ ...unknownAgent(terms.buyer), field: 'buyer' })
  if (seller === undefined) return new Denial({ ...unknownAgent(terms.seller), field: 'seller' })
  if (buyer === seller) {
    return deny('self_match', 'The buyer and the seller are the same agent.', { field: 'seller' })
  }
  const denial =
    checkSession(listing) ??
    at('buyer', checkParty(state, listing, buyer, 'buy', by)) ??
    at('seller', checkParty(state, listing, seller, 'sell', by)) ??
    checkLotAndTick(listing, terms) ??
    at('price', checkPriceLimit(listing, price))
  return denial ?? { listing, buyer, seller, price, quantity }
}

function checkSession({ phase, product }: Listing): Denial | undefined {
  if (product.auction !== undefined) {
    return deny('not_allowed', `${product.code} is only auctioned.`, { field: 'product' })
  }
  if (phase === 'AUC' || phase === 'MAT' || phase === 'CON') return undefined
  const message = `${product.code} is in phase ${phase}, which takes no OTC trades.`
  return deny('closed', message, { field: 'product' })
}

/** Why an agent is barred is its own business. */
function checkParty(
  state: MarketState,
  { product }: Listing,
  agent: Agent,
  side: Side,
  by: Actor,
): Refusal | undefined {
  const refusal = checkEntitlement(state, agent, product, side) ?? checkBlocked(agent, false)
  if (refusal === undefined || actsFor(by, agent.name)) return refusal
  return { ...refusal, message: `${agent.name} may not ${side} ${product.code} now.` }
}

function checkLotAndTick({ product }: Listing, { price, quantity }: OtcTerms): Denial | undefined {
  const { otcLot, otcTick, minPrice, maxPrice, maxQuantity } = product
  if (quantity < otcLot || quantity > maxQuantity || quantity % otcLot !== 0) {
    const range = `a multiple of ${otcLot} from ${otcLot} to ${maxQuantity} MWh/day`
    return deny('bad_quantity', `The quantity must be ${range}.`, { field: 'quantity' })
  }
  if (price >= minPrice && price <= maxPrice && price % otcTick === 0) return undefined
  const range = `${formatPrice(otcTick)} from ${formatPrice(minPrice)} to ${formatPrice(maxPrice)}`
  return deny('bad_price', `The price must be a multiple of ${range}.`, { field: 'price' })
}

export function valueOf({ listing: { product }, buyer, price, quantity }: CheckedTerms): Cents {
  return usesOperatingLimit(product) ? buyValue(product, price, quantity, buyer.taxRate) : 0
}

/** Spot §3.2. `earlier` is what the buyer's earlier rows are worth. Only it learns its figures. */
export function checkBuyersLimit(
  terms: CheckedTerms,
  by: Actor,
  earlier: Cents = 0,
): Denial | undefined {
  const { listing, buyer, price, quantity } = terms
  const alone = checkOperatingLimit(buyer, listing.product, price, quantity)
  if (alone !== undefined && actsFor(by, buyer.name)) return at('quantity', alone)
  const value = valueOf(terms)
  const fits = value === 0 || earlier === 0 || earlier + value <= freeLimit(buyer.account)
  if (alone === undefined && fits) return undefined
  const what = alone === undefined ? 'With the earlier rows, the trade' : 'The trade'
  const message = `${what} exceeds the Operating Limit of ${buyer.name}.`
  return deny('operating_limit', message, { field: 'quantity' })
}
