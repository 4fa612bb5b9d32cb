import type { z } from 'zod'
import {
  AREAS,
  DELIVERIES,
  type ProductFamily,
  SEGMENT_DEFAULTS,
  SEGMENTS,
  STANDARD_FAMILIES,
} from '../../core/products/families.js'
import { FAMILY_BOUNDS, familyFaults } from '../../core/products/family-faults.js'
import { nearestName } from '../../proto/nearest-name.js'
import { flag, integer, list, oneOf, price, refuse, section, text } from './values.js'

const STANDARD_NAMES = STANDARD_FAMILIES.map(({ name }) => name)

const quantity = integer(1, FAMILY_BOUNDS.quantity)
const daysOrMonths = integer(0, FAMILY_BOUNDS.daysOrMonths)

const writtenFamily = section({
  name: text('a name of 1 to 16 letters, digits or _', FAMILY_BOUNDS.name),
  segment: oneOf(SEGMENTS).exactOptional(),
  area: oneOf(AREAS).exactOptional(),
  delivery: oneOf(DELIVERIES).exactOptional(),
  tradesFrom: daysOrMonths.exactOptional(),
  tradesUntil: daysOrMonths.exactOptional(),
  stopsEarly: integer(0, FAMILY_BOUNDS.stopsEarly).exactOptional(),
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
  const nearest = nearestName(written.name, STANDARD_NAMES)
  const hint = nearest === undefined ? '' : `; or did you mean ${nearest}?`
  const need = <T>(value: T | undefined, setting: string): T =>
    value ?? refuse(context, [setting], `missing: the new family ${written.name} needs it${hint}`)
  return {
    ...SEGMENT_DEFAULTS[need(known.segment, 'segment')],
    ...known,
    delivery: need(known.delivery, 'delivery'),
    tradesFrom: need(known.tradesFrom, 'tradesFrom'),
    tradesUntil: need(known.tradesUntil, 'tradesUntil'),
  }
}

function check(family: ProductFamily, context: z.RefinementCtx): ProductFamily {
  for (const { setting, message } of familyFaults(family)) refuse(context, [setting], message)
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
