import type { ProductFamily } from './families.js'
import { countsInMonths } from './periods.js'
import { INSTRUMENT_PREFIXES } from './product.js'

/** The bounds of a family's settings, in a configuration file and in the API alike. */
export const FAMILY_BOUNDS = {
  name: /^\w{1,16}$/,
  quantity: 100_000,
  daysOrMonths: 120,
  stopsEarly: 10,
  /** With the greatest quantity and a year's delivery, a trade's value is still an exact integer. */
  price: 99_999_990,
} as const

export interface FamilyFault {
  readonly setting: keyof ProductFamily
  readonly message: string
}

/** Where a family's settings, each within its bounds, contradict one another. */
export function familyFaults(family: ProductFamily): FamilyFault[] {
  const faults: FamilyFault[] = []
  const demand = (holds: boolean, setting: keyof ProductFamily, message: string): void => {
    if (!holds) faults.push({ setting, message })
  }
  const { segment, delivery, tradesFrom, tradesUntil, stopsEarly, maxQuantity } = family
  const isReserved = Object.values<string>(INSTRUMENT_PREFIXES).includes(family.name)
  demand(!isReserved, 'name', 'is kept for the products of block and volume auctions')
  demand(segment !== 'spot' || delivery === 'day', 'delivery', 'must be day for a Spot family')
  demand(tradesFrom >= tradesUntil, 'tradesFrom', `must be at least tradesUntil (${tradesUntil})`)
  demand(delivery === 'day' || tradesUntil > 0, 'tradesUntil', 'may be 0 only for a day product')
  demand(countsInMonths(delivery) || stopsEarly === 0, 'stopsEarly', `must be 0 for a ${delivery}`)
  demand(family.minPrice <= family.maxPrice, 'minPrice', 'must not be above maxPrice')
  for (const lot of ['lot', 'otcLot'] as const) {
    demand(family[lot] <= maxQuantity, lot, `must not be above maxQuantity (${maxQuantity})`)
  }
  for (const tick of ['tick', 'otcTick'] as const) {
    const lowest = Math.ceil(family.minPrice / family[tick]) * family[tick]
    const fits = lowest <= family.maxPrice || family.minPrice > family.maxPrice
    demand(fits, tick, 'leaves no price between minPrice and maxPrice')
  }
  return faults
}
