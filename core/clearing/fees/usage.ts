// What an agent has used this month, and what that costs (Rules §6.3.2).
import type { Product } from '../../products/product.js'
import { type Cents, deliveryDays } from '../../risk/valuation.js'
import type { Deal } from '../../trading/effects.js'
import { formatScaled } from '../../units.js'
import type { InvoiceLine } from '../invoices.js'
import { Decimal, fromCents, NO_MONEY, toMoney } from '../money.js'
import type { FeeAccount } from './state.js'
import type { FeeRate, Tariff } from './tariff.js'

const RATE_PER_MILL = 10

/** A trade only adds to a count: it is priced when the month ends. A cancellation is negative. */
export function countForFees({ listing, buyer, seller }: Deal, quantity: number): void {
  const energy = quantity * deliveryDays(listing.product)
  addEnergy(buyer.fees, listing.product, energy)
  addEnergy(seller.fees, listing.product, energy)
}

function addEnergy(account: FeeAccount, { segment, code, fee = 0 }: Product, energy: number): void {
  if (segment === 'spot') account.spotEnergy += energy
  else if (segment === 'futures') account.futuresEnergy += energy
  else {
    const key = `${code} ${fee}`
    const tally = account.auctionEnergy.get(key) ?? { code, rate: fee * RATE_PER_MILL, energy: 0 }
    tally.energy += energy
    account.auctionEnergy.set(key, tally)
  }
}

export function itemLine(description: string, each: Cents, quantity = 1): InvoiceLine {
  return { description, quantity, unit: 'item', amount: fromCents(each * quantity) }
}

function energyLine(what: string, rate: FeeRate, energy: number): InvoiceLine {
  return {
    description: `Trading fee, ${what}, at ${formatScaled(rate, 4)} EUR/MWh`,
    quantity: energy,
    unit: 'MWh',
    amount: toMoney(new Decimal(rate).times(energy).div(10_000)),
  }
}

/** The monthly invoice as it stands. */
export function monthLines(account: Readonly<FeeAccount>, tariff: Tariff): InvoiceLine[] {
  return [
    ...account.segments.map((segment) =>
      itemLine(`Participation fee, ${segment}`, tariff[`${segment}Participation`]),
    ),
    energyLine('spot', tariff.spotTrading, account.spotEnergy),
    energyLine('futures', tariff.futuresTrading, account.futuresEnergy),
    ...[...account.auctionEnergy.values()].map(({ code, rate, energy }) =>
      energyLine(code, rate, energy),
    ),
    itemLine('Trades cancelled on request', tariff.cancellation, account.cancellations),
    ...account.charges,
  ].filter(({ amount }) => amount !== NO_MONEY)
}
