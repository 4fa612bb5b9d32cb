import { z } from 'zod'
import { INDEX_NAMES, LAST_PRICE_SOURCES } from '../../../core/prices/events.js'
import { sessionPrices } from '../../../core/prices/session-prices.js'
import { hasSession } from '../../../core/products/listing.js'
import type { DayRange } from '../../../persistence/streams/publications.js'
import { errorOf } from '../input.js'
import { type Call, route } from '../route.js'
import { day, name, percent, price } from '../values.js'

export const dayRange = {
  from: day.optional().describe('the first day; today if left out'),
  to: day.optional().describe('the last day; the same as from if left out'),
  cursor: z.int().min(1).optional().describe('the next of the page before'),
}

export const next = z.int().nullable().describe('the cursor of the next page, if there is one')
export const revision = z.int().describe('1, and one more with each correction')

export function rangeOf(input: z.output<z.ZodObject<typeof dayRange>>, { state }: Call): DayRange {
  const { from = Math.min(input.to ?? Infinity, state.day), to = from, cursor } = input
  if (to >= from) return { from, to, cursor }
  throw errorOf({
    reason: 'bad_request',
    message: 'The last day is before the first.',
    field: 'to',
  })
}

const prices = z.object({
  product: z.string(),
  day,
  reference: price.nullable(),
  last: price.nullable(),
  lastSource: z.enum(LAST_PRICE_SOURCES).nullable(),
  max: price.nullable(),
  min: price.nullable(),
  volume: z.number().describe('MWh'),
  auctionPrice: price.nullable(),
  auctionVolume: z.number().describe('MWh'),
  spread: percent.nullable(),
})

const index = z.object({
  index: z.enum(INDEX_NAMES),
  day,
  price: price.nullable(),
  volume: z.number().describe('MWh; with 0, the price is the previous index'),
  revision,
})

const product = name.optional().describe('a product code; all if left out')

export const PRICE_ROUTES = [
  route({
    command: 'prices today',
    method: 'GET',
    path: '/v1/prices/today',
    summary: "show the running figures of today's sessions",
    roles: 'public',
    input: z.strictObject({ product }),
    output: z.object({ prices: z.array(prices.extend({ closed: z.boolean() })) }),
    example: {},
    handle: (input, { state }) => ({
      prices: [...state.listings.values()]
        .filter(({ product }) => (input.product ?? product.code) === product.code)
        .filter(({ product }) => hasSession(product, state.day, state.calendars))
        .map((listing) => ({
          ...sessionPrices(listing, state.day),
          closed: listing.figures.published !== undefined,
        })),
    }),
  }),
  route({
    command: 'prices list',
    method: 'GET',
    path: '/v1/prices',
    summary: 'list published prices and their corrections, oldest first',
    roles: 'public',
    input: z.strictObject({ ...dayRange, product }),
    output: z.object({ prices: z.array(prices.extend({ revision })), next }),
    example: { from: '2027-01-12' },
    handle(input, call) {
      const { events, next } = call.services.journal.publications.prices.page(rangeOf(input, call))
      const wanted = events.filter(({ product }) => (input.product ?? product) === product)
      return { prices: wanted, next }
    },
  }),
  route({
    command: 'prices indices',
    method: 'GET',
    path: '/v1/indices',
    summary: 'list published indices and their corrections, oldest first',
    roles: 'public',
    input: z.strictObject({ ...dayRange, index: z.enum(INDEX_NAMES).optional() }),
    output: z.object({ indices: z.array(index), next }),
    example: { from: '2027-01-12' },
    handle(input, call) {
      const { events, next } = call.services.journal.publications.indices.page(rangeOf(input, call))
      return { indices: events.filter(({ index }) => (input.index ?? index) === index), next }
    },
  }),
  route({
    command: 'prices set-last',
    method: 'PUT',
    path: '/v1/prices/:product/last',
    summary: "override today's Last Price of a product",
    roles: ['operator'],
    input: z.strictObject({ product: name, price }),
    output: prices,
    example: { product: 'GMES 2703', price: '30.25' },
    handle: (input, call) => call.perform('setLastPrice', input),
  }),
  route({
    command: 'prices reset-last',
    method: 'DELETE',
    path: '/v1/prices/:product/last',
    summary: 'go back to the calculated Last Price',
    roles: ['operator'],
    input: z.strictObject({ product: name }),
    output: prices,
    example: { product: 'GMES 2703' },
    handle: (input, call) => call.perform('setLastPrice', input),
  }),
]
