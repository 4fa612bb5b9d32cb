import { z } from 'zod'
import { AREAS, DELIVERIES, SEGMENTS } from '../../../core/products/families.js'
import { FAMILY_BOUNDS } from '../../../core/products/family-faults.js'
import { formatPrice } from '../../../core/units.js'
import { route } from '../route.js'
import { day, phase, price, productSegment } from '../values.js'

const quantity = z.int().min(1).max(FAMILY_BOUNDS.quantity)
const daysOrMonths = z.int().min(0).max(FAMILY_BOUNDS.daysOrMonths)
const positivePrice = price.refine(
  (value) => value >= 1 && value <= FAMILY_BOUNDS.price,
  `Write a price from 0.001 to ${formatPrice(FAMILY_BOUNDS.price)}.`,
)
const name = z.string().regex(FAMILY_BOUNDS.name, 'Write 1 to 16 letters, digits or _.')

const terms = {
  segment: z.enum(SEGMENTS),
  area: z.enum(AREAS),
  book: z.boolean().describe('false if it is only registered over the counter'),
  lot: z.int(),
  tick: price,
  otcLot: z.int(),
  otcTick: price,
  minPrice: price,
  maxPrice: price,
  maxQuantity: z.int(),
}

const life = {
  delivery: z.enum(DELIVERIES),
  tradesFrom: daysOrMonths.describe('days, or months for a month or longer, before delivery'),
  tradesUntil: daysOrMonths.describe('counted as tradesFrom is'),
  stopsEarly: z
    .int()
    .min(0)
    .max(FAMILY_BOUNDS.stopsEarly)
    .describe('trading days cut from the end'),
  listedDaysBefore: daysOrMonths.describe('days before delivery by which it is listed'),
}

const family = z.object({ name, ...life, ...terms })

const change = z.strictObject({
  name,
  segment: terms.segment.exactOptional(),
  area: terms.area.exactOptional(),
  delivery: life.delivery.exactOptional(),
  tradesFrom: life.tradesFrom.exactOptional(),
  tradesUntil: life.tradesUntil.exactOptional(),
  stopsEarly: life.stopsEarly.exactOptional(),
  listedDaysBefore: life.listedDaysBefore.exactOptional(),
  book: terms.book.exactOptional(),
  lot: quantity.exactOptional(),
  tick: positivePrice.exactOptional(),
  otcLot: quantity.exactOptional(),
  otcTick: positivePrice.exactOptional(),
  minPrice: positivePrice.exactOptional(),
  maxPrice: positivePrice.exactOptional(),
  maxQuantity: quantity.exactOptional(),
})

const product = z.object({
  code: z.string(),
  family: z.string(),
  phase,
  firstDelivery: day,
  lastDelivery: day,
  firstTrading: day,
  lastTrading: day,
  ...terms,
  segment: productSegment,
})

export const FAMILY_ROUTES = [
  route({
    command: 'families list',
    method: 'GET',
    path: '/v1/families',
    summary: 'list the product families',
    roles: 'public',
    input: z.strictObject({}),
    output: z.object({ families: z.array(family) }),
    example: {},
    handle: (_input, { state }) => ({ families: state.settings.families }),
  }),
  route({
    command: 'families set',
    method: 'PUT',
    path: '/v1/families/:name',
    summary: 'add a product family or change one, for the products listed from tomorrow',
    roles: ['operator'],
    input: change,
    output: family,
    example: {
      name: 'GMTVB',
      segment: 'futures',
      area: 'TVB',
      delivery: 'month',
      tradesFrom: 3,
      tradesUntil: 1,
    },
    handle: (input, call) => call.perform('setFamily', input),
  }),
  route({
    command: 'products list',
    method: 'GET',
    path: '/v1/products',
    summary: 'list the products that are listed now',
    roles: 'public',
    input: z.strictObject({ family: name.optional() }),
    output: z.object({ products: z.array(product) }),
    example: { family: 'GMES' },
    handle: (input, { state }) => ({
      products: [...state.listings.values()]
        .map((listing) => ({ ...listing.product, phase: listing.phase }))
        .filter((each) => (input.family ?? each.family) === each.family),
    }),
  }),
]
