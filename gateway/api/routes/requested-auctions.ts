import { z } from 'zod'
import { CLEARINGS } from '../../../core/products/product.js'
import { viewFor } from '../../../core/requested-auctions/view.js'
import { route } from '../route.js'
import { amount, day, minuteOfDay, name, price, quantity, side, text } from '../values.js'
import { auctionSettings } from './auction-views.js'
import { ownProduct, requestedAuction, show } from './requested-auction-views.js'

const bidders = z.array(name).max(1000)
const id = z
  .int()
  .min(1)
  .describe("the request's id, which is not its number among the day's auctions")

export const REQUESTED_AUCTION_ROUTES = [
  route({
    command: 'requested-auctions list',
    method: 'GET',
    path: '/v1/requested-auctions',
    summary: 'list the live requested auctions and the latest 500 to end, newest first',
    roles: ['operator', 'agent'],
    input: z.strictObject({}),
    output: z.object({ auctions: z.array(requestedAuction), volumeAuctions: z.boolean() }),
    example: {},
    handle(_, { caller, state }) {
      const { live, ended, volumeAuctions } = state.requestedAuctions
      const all = [...live.values(), ...ended].sort((first, second) => second.id - first.id)
      return { auctions: all.flatMap((each) => viewFor(caller, each) ?? []), volumeAuctions }
    },
  }),
  route({
    command: 'requested-auctions show',
    method: 'GET',
    path: '/v1/requested-auctions/:id',
    summary: 'show a requested auction',
    roles: ['operator', 'agent'],
    input: z.strictObject({ id }),
    output: requestedAuction,
    example: { id: 1 },
    handle: (input, call) => show(call, input.id),
  }),
  route({
    command: 'requested-auctions request',
    method: 'POST',
    path: '/v1/requested-auctions',
    summary: "ask for an auction of the agent's own product",
    roles: ['operator', 'agent'],
    input: z.strictObject({
      agent: name,
      side: side.describe("the initiator's; bidders take the other"),
      clearing: z.enum(CLEARINGS),
      bidders: bidders.default([]).describe('who may bid; the whole segment if left out'),
      ...ownProduct,
      day: day.describe('the day of the auction'),
      opens: minuteOfDay,
      closes: minuteOfDay,
    }),
    output: requestedAuction,
    example: {
      ...{ agent: 'ALFA', side: 'sell', clearing: 'ccp', code: 'LNG FEB', area: 'TVB' },
      ...{ firstDelivery: '2027-02-01', lastDelivery: '2027-02-28', lot: 10, maxQuantity: 5000 },
      ...{ tick: '0.01', minPrice: '-10.00', maxPrice: '100.00' },
      ...{ day: '2027-01-12', opens: '11:00', closes: '11:30' },
    },
    handle: (input, call) => show(call, call.perform('requestAuction', input).auction),
  }),
  route({
    command: 'requested-auctions approve',
    method: 'POST',
    path: '/v1/requested-auctions/:id/approve',
    summary: 'call an auction on request, with its hours and bidders as requested unless given',
    roles: ['operator'],
    input: z.strictObject({
      id,
      guarantee: amount.default(0).describe("held from each bidder's Auctions account"),
      fee: price.default(0).describe('EUR/MWh, for each party'),
      bidders: bidders.optional(),
      day: day.optional(),
      opens: minuteOfDay.optional(),
      closes: minuteOfDay.optional(),
      ...auctionSettings.partial().shape,
    }),
    output: requestedAuction,
    example: { id: 1, guarantee: '50000.00', fee: '0.01' },
    handle: ({ id, ...input }, call) =>
      show(call, call.perform('approveAuction', { ...input, auction: id }).auction),
  }),
  route({
    command: 'requested-auctions cancel',
    method: 'POST',
    path: '/v1/requested-auctions/:id/cancel',
    summary: 'refuse or call off an auction; as its initiator, withdraw the request',
    roles: ['operator', 'agent'],
    input: z.strictObject({ id, reason: text.max(200) }),
    output: requestedAuction,
    example: { id: 1, reason: 'The cargo is delayed.' },
    handle: ({ id, ...input }, call) =>
      show(call, call.perform('cancelRequestedAuction', { ...input, auction: id }).auction),
  }),
  route({
    command: 'block-auctions request',
    method: 'POST',
    path: '/v1/block-auctions',
    summary: 'ask for a block auction of a listed product, today',
    roles: ['operator', 'agent'],
    input: z.strictObject({
      agent: name,
      portfolio: name.optional(),
      product: name,
      side,
      quantity,
      price,
      opens: minuteOfDay,
    }),
    output: requestedAuction,
    example: {
      ...{ agent: 'ALFA', product: 'GMES 2703', side: 'buy' },
      ...{ quantity: 500, price: '30.00', opens: '11:00' },
    },
    handle({ portfolio = '', ...input }, call) {
      return show(call, call.perform('requestBlockAuction', { ...input, portfolio }).auction)
    },
  }),
  route({
    command: 'block-auctions approve',
    method: 'POST',
    path: '/v1/block-auctions/:id/approve',
    summary: 'call a block auction',
    roles: ['operator'],
    input: z.strictObject({
      id,
      opens: minuteOfDay.optional().describe('as requested if left out'),
      closes: minuteOfDay.optional().describe('five minutes later if left out'),
      ...auctionSettings.partial().shape,
      waive: z.boolean().default(false).describe('accept it outside the limits on size and price'),
    }),
    output: requestedAuction,
    example: { id: 1, closes: '11:10' },
    handle: ({ id, ...input }, call) =>
      show(call, call.perform('approveBlockAuction', { ...input, auction: id }).auction),
  }),
  route({
    command: 'volume-auctions set',
    method: 'PUT',
    path: '/v1/volume-auctions',
    summary: 'set whether registering an OTC trade starts a volume auction',
    roles: ['operator'],
    input: z.strictObject({ enabled: z.boolean() }),
    output: z.object({ enabled: z.boolean() }),
    example: { enabled: true },
    handle: (input, call) => call.perform('setVolumeAuctions', input),
  }),
]
