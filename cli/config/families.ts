import type { z } from 'zod'
import {
  AREAS,
  DELIVERIES,
  type ProductFamily,
  SEGMENT_DEFAULTS,
  SEGMENTS,
  STANDARD_FAMILIES,
} from '../../core/products/families.js'
import { countsInMonths } from '../../core/products/periods.js'
import { flag, integer, list, oneOf, price, refuse, section, text } from './values.js'

const quantity = integer(1, 100_000)
const daysOrMonths = integer(0, 120)

const writtenFamily = section({
  name: text('a name of 1 to 16 letters, digits or _', /^\w{1,16}$/),
  segment: oneOf(SEGMENTS).exactOptional(),
  area: oneOf(AREAS).exactOptional(),
  delivery: oneOf(DELIVERIES).exactOptional(),
  tradesFrom: daysOrMonths.exactOptional(),
  tradesUntil: daysOrMonths.exactOptional(),
  stopsEarly: integer(0, 10).exactOptional(),
  listedDaysBefore: daysOrMonths.exactOptional(),
  book: flag.exactOptional(),
  lot: quantity.exactOptional(),
  tick: price.exactOptional(),
  otcLot: quantity.exactOptional(),
  otcTick: price.exactOptional(),
  minPrice: price.exactOptional(),
  maxPrice: price.exactOptional(),
  maxQuantity: quantity.exactOptional(),
})

/** Fills in what is left out: from the standard family of that name, or else from the segment. */
function complete(
  written: z.output<typeof writtenFamily>,
  context: z.RefinementCtx,
): ProductFamily {
  const known = { ...STANDARD_FAMILIES.find(({ name }) => name === written.name), ...written }
  const need = <T>(value: T | undefined, setting: string): T =>
    value ?? refuse(context, [setting], `missing: the new family ${written.name} needs it`)
  return {
    ...SEGMENT_DEFAULTS[need(known.segment, 'segment')],
    ...known,
    delivery: need(known.delivery, 'delivery'),
    tradesFrom: need(known.tradesFrom, 'tradesFrom'),
    tradesUntil: need(known.tradesUntil, 'tradesUntil'),
  }
}

function check(family: ProductFamily, context: z.RefinementCtx): ProductFamily {
  const demand = (holds: boolean, setting: keyof ProductFamily, message: string): void => {
    if (!holds) refuse(context, [setting], message)
  }
  const { segment, delivery, tradesFrom, tradesUntil, stopsEarly, maxQuantity } = family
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
  return family
}

/** The standard families in their order, each replaced by any of its name, then the new ones. */
export const families = list(
  writtenFamily.transform(complete).transform(check),
  ({ name }) => name,
).transform((written): ProductFamily[] => {
  const byName = new Map([...STANDARD_FAMILIES, ...written].map((each) => [each.name, each]))
  return [...byName.values()]
})
