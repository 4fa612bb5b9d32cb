import { z } from 'zod'
import { CALL_STAGES } from '../../../core/calls/call.js'
import { type AuctionName, visibleResult } from '../../../core/calls/lookup.js'
import { errorOf } from '../refusal.js'
import { ownItems } from '../own-agent.js'
import { cursor, limit, MOST_A_PAGE, pageBy, pageEnd } from '../paging.js'
import { auctionTrades } from '../trade-records.js'
import { type Call, route } from '../route.js'
import { name, text, time } from '../values.js'
import {
  auctionSettings,
  auctionView,
  bidView,
  explain,
  foundCall,
  viewOf,
} from './auction-views.js'

const auction = z.int().min(1).describe("the auction's number")
const minutes = z.int().min(1).max(120).default(5).describe('how long the call lasts')
const reason = text.describe('told to every agent')
const continuousAt = time.optional().describe('continuous trading waits until then')
const paging = { cursor, limit: limit(MOST_A_PAGE) }

function answer(call: Call, { auction }: AuctionName): z.output<typeof auctionView> {
  return viewOf(foundCall(call, auction), call)
}

export const AUCTION_ROUTES = [
  route({
    command: 'auctions list',
    method: 'GET',
    path: '/v1/auctions',
    summary: "list today's auctions, past and to come",
    roles: 'public',
    input: z.strictObject({
      product: name.optional(),
      stage: z.enum(CALL_STAGES).optional(),
      ...paging,
    }),
    output: z.object({ auctions: z.array(auctionView), ...pageEnd }),
    example: {},
    handle({ product, stage, ...paging }, request) {
      const found = [...request.state.listings.values()]
        .filter((listing) => product === undefined || listing.product.code === product)
        .flatMap((listing) => listing.calls.map((call) => ({ listing, call })))
        .filter(({ call }) => stage === undefined || call.stage === stage)
      const { items, ...end } = pageBy(found, ({ call }) => call.id, paging)
      return { auctions: items.map((each) => viewOf(each, request)), ...end }
    },
  }),
  route({
    command: 'auctions orders',
    method: 'GET',
    path: '/v1/auctions/:auction/orders',
    summary: 'say what each of your orders got in an auction, and why',
    roles: ['operator', 'agent'],
    input: z.strictObject({ auction, ...paging }),
    output: auctionView.extend({ total: z.int(), orders: z.array(bidView), ...pageEnd }),
    example: { auction: 1 },
    handle({ auction, ...paging }, call) {
      const found = foundCall(call, auction)
      const result = visibleResult(found.call, call.caller)
      if (result === undefined) {
        throw errorOf({ reason: 'conflict', message: `Auction ${auction} has no firm result.` })
      }
      if (result.bids === undefined) {
        const message = "Only a product's latest ten auctions of the day keep their orders."
        throw errorOf({ reason: 'not_found', message })
      }
      const own = ownItems(call, explain(result.bids, result))
      const { items, ...end } = pageBy(own.entries(), ([place]) => place, paging)
      const orders = items.map(([, order]) => order)
      return { ...viewOf(found, call), total: own.length, orders, ...end }
    },
  }),
  route({
    command: 'auctions call',
    method: 'POST',
    path: '/v1/auctions',
    summary: 'call an event auction',
    roles: ['operator'],
    input: z.strictObject({
      product: name,
      opensAt: time.optional().describe('now, if left out'),
      minutes,
      reason,
      ...auctionSettings.partial().shape,
    }),
    output: auctionView,
    example: { product: 'GMES 2703', minutes: 5, reason: 'A terminal has closed.' },
    handle: (input, call) => answer(call, call.perform('callAuction', input)),
  }),
  route({
    command: 'auctions change',
    method: 'PUT',
    path: '/v1/auctions/:auction',
    summary: 'change the settings of an auction that has not opened',
    roles: ['operator'],
    input: z.strictObject({ auction, ...auctionSettings.partial().shape }),
    output: auctionView,
    example: { auction: 1, open: true },
    handle: (input, call) => answer(call, call.perform('changeAuction', input)),
  }),
  route({
    command: 'auctions extend',
    method: 'POST',
    path: '/v1/auctions/:auction/extend',
    summary: 'extend an open call by five minutes',
    roles: ['operator'],
    input: z.strictObject({ auction }),
    output: auctionView,
    example: { auction: 1 },
    handle: (input, call) => answer(call, call.perform('extendAuction', input)),
  }),
  route({
    command: 'auctions validate',
    method: 'POST',
    path: '/v1/auctions/:auction/validate',
    summary: 'turn a held result into trades',
    roles: ['operator'],
    input: z.strictObject({ auction }),
    output: auctionView,
    example: { auction: 1 },
    handle: (input, call) => answer(call, call.perform('validateAuction', input)),
  }),
  route({
    command: 'auctions repeat',
    method: 'POST',
    path: '/v1/auctions/:auction/repeat',
    summary: "cancel an auction's result, and open its call again",
    roles: ['operator'],
    input: z.strictObject({ auction, minutes, continuousAt, reason }),
    output: auctionView,
    example: { auction: 1, reason: 'A claim was upheld.' },
    handle(input, call) {
      const trades = auctionTrades(call, input.auction)
      return answer(call, call.perform('repeatAuction', { ...input, trades }))
    },
  }),
  route({
    command: 'auctions annul',
    method: 'POST',
    path: '/v1/auctions/:auction/annul',
    summary: "cancel an auction's result",
    roles: ['operator'],
    input: z.strictObject({ auction, continuousAt, reason }),
    output: auctionView,
    example: { auction: 1, reason: 'A claim was upheld.' },
    handle(input, call) {
      const trades = auctionTrades(call, input.auction)
      return answer(call, call.perform('annulAuction', { ...input, trades }))
    },
  }),
]
