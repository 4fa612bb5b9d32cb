// Payment obligations and collection rights, by gas day (Spot §6.4.2 and §6.4.3.1).
import type { Agent } from '../members/agent.js'
import type { Deal } from '../trading/effects.js'
import type { Day, Price, Quantity } from '../units.js'
import type { GasDayTotals } from './account.js'
import { taxedDown, taxedUp, usesOperatingLimit } from './valuation.js'

/** Enters a trade in both accounts. A negative quantity undoes it. */
export function accrueTrade({ trade, listing, buyer, seller }: Deal, quantity: Quantity): void {
  const { product } = listing
  if (!usesOperatingLimit(product)) return
  for (let day = product.firstDelivery; day <= product.lastDelivery; day++) {
    accrue(buyer, day, 'purchase', trade.price, quantity)
    accrue(seller, day, 'sale', trade.price, quantity)
  }
}

function accrue(
  agent: Agent,
  day: Day,
  kind: 'purchase' | 'sale',
  price: Price,
  quantity: Quantity,
): void {
  const { deliveries } = agent.account
  let delivery = deliveries.get(day)
  if (delivery === undefined) deliveries.set(day, (delivery = newDelivery(day)))
  count(agent, delivery, -1)
  const pays = kind === 'purchase' ? price >= 0 : price < 0
  if (pays) delivery.payable += Math.abs(price) * quantity
  else delivery.receivable += Math.abs(price) * quantity
  const traded = kind === 'purchase' ? delivery.purchase : delivery.sale
  traded.energy += quantity
  traded.value += price * quantity
  count(agent, delivery, 1)
  if (delivery.purchase.energy === 0 && delivery.sale.energy === 0) deliveries.delete(day)
}

function newDelivery(day: Day): GasDayTotals {
  const [purchase, sale] = [
    { energy: 0, value: 0 },
    { energy: 0, value: 0 },
  ]
  return { day, payable: 0, receivable: 0, purchase, sale, released: false }
}

/** A day's trades are added up before they are rounded. */
function count({ account, taxRate }: Agent, delivery: GasDayTotals, sign: 1 | -1): void {
  account.obligations += sign * taxedUp(delivery.payable, taxRate)
  const rights = sign * taxedDown(delivery.receivable, taxRate)
  if (delivery.released) account.releasedRights += rights
  else account.retainedRights += rights
}

export function totalDeliveries(agent: Agent): void {
  const { account } = agent
  account.obligations = account.retainedRights = account.releasedRights = 0
  for (const delivery of account.deliveries.values()) count(agent, delivery, 1)
  for (const { amount } of account.retentions) account.retainedRights += amount
}

export function releaseThrough(agent: Agent, lastDay: Day): void {
  for (const delivery of agent.account.deliveries.values()) {
    if (delivery.day <= lastDay) delivery.released = true
  }
  totalDeliveries(agent)
}

/** Hands over the days to be invoiced, in order. From then on the ledger accounts for them. */
export function takeDeliveries(agent: Agent, lastDay: Day): GasDayTotals[] {
  const { deliveries } = agent.account
  const taken = [...deliveries.values()].filter(({ day }) => day <= lastDay)
  for (const { day } of taken) deliveries.delete(day)
  totalDeliveries(agent)
  return taken.sort((first, second) => first.day - second.day)
}
