// The Operating Limit on the order path (Spot §4.3.1). Nothing here depends on how many orders an
// agent has, except a change of tax rate.
import type { Order } from '../book/order.js'
import type { Agent } from '../members/agent.js'
import { traitsOf } from '../order-types.js'
import type { Product } from '../products/product.js'
import { type Refusal, refuse } from '../refusals.js'
import type { Listing } from '../sessions/listing.js'
import type { MarketState } from '../state.js'
import type { Terms } from '../trading/sweep.js'
import type { Price, Quantity, Side } from '../units.js'
import { freeLimit } from './account.js'
import { totalDeliveries } from './deliveries.js'
import {
  buyValue,
  type Cents,
  deliveryDays,
  formatEuros,
  taxedUp,
  usesOperatingLimit,
} from './valuation.js'

/** Whether the agent can afford to buy this outside the book. */
export function checkOperatingLimit(
  agent: Agent,
  product: Product,
  price: Price,
  quantity: Quantity,
): Refusal | undefined {
  if (!usesOperatingLimit(product)) return undefined
  return checkValue(agent, buyValue(product, price, quantity, agent.taxRate), 0)
}

/** A sale is worth nothing, and an order stored for a later auction waits until it opens. */
function needsCover({ product, phase }: Listing, side: Side): boolean {
  return side === 'buy' && usesOperatingLimit(product) && phase !== 'UPC'
}

/** For an order whose trades are planned. `held` is what the order that it replaces has reserved. */
export function checkCover(
  { sweep }: MarketState,
  listing: Listing,
  agent: Agent,
  { side, orderType, price }: Terms,
  open: Quantity,
  held: Cents,
): Refusal | undefined {
  if (!needsCover(listing, side)) return undefined
  const value = traitsOf(orderType).hasPrice
    ? buyValue(listing.product, price, open, agent.taxRate)
    : taxedUp(sweep.cost, agent.taxRate, deliveryDays(listing.product))
  return checkValue(agent, value, held)
}

function checkValue({ account }: Agent, value: Cents, held: Cents): Refusal | undefined {
  // An agent that is short of guarantees may still reduce its risk.
  if (value <= held) return undefined
  const available = freeLimit(account) + held
  if (value <= available) return undefined
  const room = `the free Operating Limit is ${formatEuros(available)}`
  return refuse('operating_limit', `The buy is worth ${formatEuros(value)} with tax, and ${room}.`)
}

/** Holds the value of an order that enters the book. An iceberg keeps this price as it steps. */
export function reserve(order: Order): void {
  if (!needsCover(order.listing, order.side)) return release(order)
  order.valuedAt = order.price
  hold(order, openValue(order))
}

/** After a fill, only what is still open is held. */
export function revalue(order: Order): void {
  if (order.reserved !== 0) hold(order, openValue(order))
}

export function release(order: Order): void {
  if (order.reserved !== 0) hold(order, 0)
}

function openValue({ listing, valuedAt, open, owner }: Order): Cents {
  return buyValue(listing.product, valuedAt, open, owner.taxRate)
}

function hold(order: Order, value: Cents): void {
  order.owner.account.openBuys += value - order.reserved
  order.reserved = value
}

/** The only way to change a tax rate: whatever is open or unpaid is valued again. */
export function setTaxRate(agent: Agent, taxRate: number): void {
  if (taxRate === agent.taxRate) return
  agent.taxRate = taxRate
  for (const order of agent.orders.list()) revalue(order)
  totalDeliveries(agent)
}
