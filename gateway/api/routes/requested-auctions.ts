import { z } from 'zod'
import { AUCTION_METHODS } from '../../../core/auction/model.js'
import { type Actor, actsFor } from '../../../core/operations/operation.js'
import { AREAS } from '../../../core/products/families.js'
import { CLEARINGS } from '../../../core/products/product.js'
import {
  AUCTION_KINDS,
  AUCTION_STATUSES,
  type RequestedAuction,
} from '../../../core/requested-auctions/model.js'
import { concerns, findAuction } from '../../../core/requested-auctions/register.js'
import { formatMinute } from '../../../core/sessions/timetable.js'
import { errorOf } from '../input.js'
import { type Call, route } from '../route.js'
import { amount, day, name, price, quantity, text, written } from '../values.js'

const minute = written(
  'time-of-day',
  'a Madrid time of day like 11:30',
  (time) => {
    const match = /^([01]\d|2[0-3]):([0-5]\d)$/.exec(time)
    return match ? Number(match[1]) * 60 + Number(match[2]) : undefined
  },
  formatMinute,
)
const side = z.enum(['buy', 'sell'])
const bidders = z.array(name).max(1000)
const auction = z.int().min(1).describe("the auction's number")

const OWN_PRODUCT = {
  code: z
    .string()
    .regex(/^[A-Z0-9]([\w .+-]{0,30}\w)?$/i, 'Write up to 32 letters, digits, spaces and _.+-'),
  area: z.enum(AREAS),
  firstDelivery: day,
  lastDelivery: day,
  lot: quantity,
  tick: price,
  minPrice: price.describe('may be negative'),
  maxPrice: price,
  maxQuantity: quantity.describe('the largest order'),
}

const SETTINGS = z.object({
  method: z.enum(AUCTION_METHODS),
  open: z.boolean().describe('whether the call shows its book'),
  randomClose: z.boolean(),
  validation: z.boolean().describe('whether the result waits for the operator'),
})

const AUCTION = z.object({
  id: z.int(),
  kind: z.enum(AUCTION_KINDS),
  status: z.enum(AUCTION_STATUSES),
  reason: z.string().describe('why it was refused or cancelled'),
  product: z.object({
    ...OWN_PRODUCT,
    instrumentFor: z.string().optional().describe('the product to which its trades move'),
    clearing: z.enum(CLEARINGS).optional(),
    fee: price.optional().describe('EUR/MWh'),
  }),
  side: side.optional().describe("the initiator's"),
  hours: z.object({ day, opens: minute, closes: minute }).optional(),
  block: z.object({ price, quantity }).optional(),
  settings: SETTINGS,
  guarantee: amount,
  result: z.object({ price, quantity }).optional(),
  initiator: z.string().optional().describe('for the initiator and the operator'),
  bidders: z.array(z.string()).optional().describe('for the initiator and the operator'),
  faults: z.array(z.string()).optional().describe('the limits that a block needs waived'),
})

type View = Omit<RequestedAuction, 'initiator' | 'bidders'> & {
  readonly initiator?: string
  readonly bidders?: readonly string[]
  readonly faults?: readonly string[] | undefined
}

/** Others learn of an auction only once it is called, and never who asked for it or may bid. */
function viewFor(caller: Actor, each: RequestedAuction): View | undefined {
  const { initiator, bidders, ...common } = each
  if (actsFor(caller, initiator)) {
    return { ...common, initiator, bidders, faults: each.block?.faults }
  }
  return each.wasCalled && caller.agents.some((agent) => concerns(each, agent)) ? common : undefined
}

function show({ caller, state }: Call, id: number): View {
  const found = findAuction(state, id)
  const view = found && viewFor(caller, found)
  if (view === undefined)
    throw errorOf({ reason: 'not_found', message: `There is no auction ${id}.` })
  return view
}

export const REQUESTED_AUCTION_ROUTES = [
  route({
    command: 'requested-auctions list',
    method: 'GET',
    path: '/v1/requested-auctions',
    summary: 'list the live requested auctions and the latest 500 to end, newest first',
    roles: ['operator', 'agent'],
    input: z.strictObject({}),
    output: z.object({ auctions: z.array(AUCTION), volumeAuctions: z.boolean() }),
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
    path: '/v1/requested-auctions/:auction',
    summary: 'show a requested auction',
    roles: ['operator', 'agent'],
    input: z.strictObject({ auction }),
    output: AUCTION,
    example: { auction: 1 },
    handle: (input, call) => show(call, input.auction),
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
      ...OWN_PRODUCT,
      day: day.describe('the day of the auction'),
      opens: minute,
      closes: minute,
    }),
    output: AUCTION,
    example: {
      ...{ agent: 'A', side: 'sell', clearing: 'ccp', code: 'LNG FEB', area: 'TVB' },
      ...{ firstDelivery: '2027-02-01', lastDelivery: '2027-02-28', lot: 10, maxQuantity: 5000 },
      ...{ tick: '0.01', minPrice: '-10.00', maxPrice: '100.00' },
      ...{ day: '2027-01-12', opens: '11:00', closes: '11:30' },
    },
    handle: (input, call) => show(call, call.perform('requestAuction', input).auction),
  }),
  route({
    command: 'requested-auctions approve',
    method: 'POST',
    path: '/v1/requested-auctions/:auction/approval',
    summary: 'call an auction on request, with its hours and bidders as requested unless given',
    roles: ['operator'],
    input: z.strictObject({
      auction,
      guarantee: amount.default(0).describe("held from each bidder's Auctions account"),
      fee: price.default(0).describe('EUR/MWh, for each party'),
      bidders: bidders.optional(),
      day: day.optional(),
      opens: minute.optional(),
      closes: minute.optional(),
      ...SETTINGS.partial().shape,
    }),
    output: AUCTION,
    example: { auction: 1, guarantee: '50000.00', fee: '0.01' },
    handle: (input, call) => show(call, call.perform('approveAuction', input).auction),
  }),
  route({
    command: 'requested-auctions cancel',
    method: 'POST',
    path: '/v1/requested-auctions/:auction/cancellation',
    summary: 'refuse or call off an auction; as its initiator, withdraw the request',
    roles: ['operator', 'agent'],
    input: z.strictObject({ auction, reason: text.max(200) }),
    output: AUCTION,
    example: { auction: 1, reason: 'The cargo is delayed.' },
    handle: (input, call) => show(call, call.perform('cancelRequestedAuction', input).auction),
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
      opens: minute,
    }),
    output: AUCTION,
    example: {
      ...{ agent: 'A', product: 'GMES 2703', side: 'buy' },
      ...{ quantity: 500, price: '30.00', opens: '11:00' },
    },
    handle({ portfolio = '', ...input }, call) {
      return show(call, call.perform('requestBlockAuction', { ...input, portfolio }).auction)
    },
  }),
  route({
    command: 'block-auctions approve',
    method: 'POST',
    path: '/v1/block-auctions/:auction/approval',
    summary: 'call a block auction',
    roles: ['operator'],
    input: z.strictObject({
      auction,
      opens: minute.optional().describe('as requested if left out'),
      closes: minute.optional().describe('five minutes later if left out'),
      ...SETTINGS.partial().shape,
      waive: z.boolean().default(false).describe('accept it outside the limits on size and price'),
    }),
    output: AUCTION,
    example: { auction: 1, closes: '11:10' },
    handle: (input, call) => show(call, call.perform('approveBlockAuction', input).auction),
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
