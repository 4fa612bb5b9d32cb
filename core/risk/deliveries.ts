// Payment obligations and collection rights, by gas day (Spot §6.4.2 and §6.4.3.1).
import type { Agent } from '../members/agent.js'
import type { Deal } from '../trading/effects.js'
import type { Day, Quantity } from '../units.js'
import type { Delivery } from './account.js'
import { type Mills, taxedDown, taxedUp, usesOperatingLimit } from './valuation.js'

/** Enters a trade in both accounts. A negative quantity undoes it. */
export function accrueTrade({ trade, listing, buyer, seller }: Deal, quantity: Quantity): void {
  const { product } = listing
  if (!usesOperatingLimit(product)) return
  const amount = Math.abs(trade.price) * quantity
  const payer = trade.price < 0 ? seller : buyer
  const payee = trade.price < 0 ? buyer : seller
  for (let day = product.firstDelivery; day <= product.lastDelivery; day++) {
    accrue(payer, day, amount, 0)
    accrue(payee, day, 0, amount)
  }
}

function accrue(agent: Agent, day: Day, payable: Mills, receivable: Mills): void {
  const { deliveries } = agent.account
  let delivery = deliveries.get(day)
  if (delivery === undefined) {
    deliveries.set(day, (delivery = { day, payable: 0, receivable: 0, released: false }))
  }
  count(agent, delivery, -1)
  delivery.payable += payable
  delivery.receivable += receivable
  count(agent, delivery, 1)
  if (delivery.payable === 0 && delivery.receivable === 0) deliveries.delete(day)
}

/** A day's trades are added up before they are rounded. */
function count({ account, taxRate }: Agent, delivery: Delivery, sign: 1 | -1): void {
  account.obligations += sign * taxedUp(delivery.payable, taxRate)
  const rights = sign * taxedDown(delivery.receivable, taxRate)
  if (delivery.released) account.releasedRights += rights
  else account.retainedRights += rights
}

export function totalDeliveries(agent: Agent): void {
  const { account } = agent
  account.obligations = account.retainedRights = account.releasedRights = 0
  for (const delivery of account.deliveries.values()) count(agent, delivery, 1)
}

export function releaseThrough(agent: Agent, lastDay: Day): void {
  for (const delivery of agent.account.deliveries.values()) {
    if (delivery.day <= lastDay) delivery.released = true
  }
  totalDeliveries(agent)
}

/** A note nets purchases against released sales, so both leave together. Retained rights stay. */
export function settleThrough(agent: Agent, lastDay: Day): void {
  const { account } = agent
  for (const delivery of account.deliveries.values()) {
    if (delivery.day > lastDay) continue
    delivery.payable = 0
    if (delivery.released || delivery.receivable === 0) account.deliveries.delete(delivery.day)
  }
  totalDeliveries(agent)
}
