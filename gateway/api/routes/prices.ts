import { z } from 'zod'
import { INDEX_NAMES, LAST_PRICE_SOURCES } from '../../../core/prices/events.js'
import { sessionPrices } from '../../../core/prices/session-prices.js'
import { hasSession } from '../../../core/products/listing.js'
import { pageEnd } from '../paging.js'
import { publicationDays, readPublications, revision } from '../publications.js'
import { route } from '../route.js'
import { day, name, percent, price } from '../values.js'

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
    input: z.strictObject({ ...publicationDays, product }),
    output: z.object({ prices: z.array(prices.extend({ revision })), ...pageEnd }),
    example: { from: '2027-01-12' },
    handle(input, call) {
      const { prices } = call.services.journal.publications
      const { events, ...end } = readPublications(call, prices, input)
      const wanted = events.filter(({ product }) => (input.product ?? product) === product)
      return { prices: wanted, ...end }
    },
  }),
  route({
    command: 'prices indices',
    method: 'GET',
    path: '/v1/indices',
    summary: 'list published indices and their corrections, oldest first',
    roles: 'public',
    input: z.strictObject({ ...publicationDays, index: z.enum(INDEX_NAMES).optional() }),
    output: z.object({ indices: z.array(index), ...pageEnd }),
    example: { from: '2027-01-12' },
    handle(input, call) {
      const { indices } = call.services.journal.publications
      const { events, ...end } = readPublications(call, indices, input)
      return { indices: events.filter(({ index }) => (input.index ?? index) === index), ...end }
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
