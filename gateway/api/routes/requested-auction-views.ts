import { z } from 'zod'
import { AREAS } from '../../../core/products/families.js'
import { CLEARINGS } from '../../../core/products/product.js'
import { AUCTION_KINDS, AUCTION_STATUSES } from '../../../core/requested-auctions/model.js'
import { findAuction } from '../../../core/requested-auctions/register.js'
import { type AuctionView, viewFor } from '../../../core/requested-auctions/view.js'
import { errorOf } from '../refusal.js'
import type { Call } from '../route.js'
import { amount, day, minuteOfDay, price, quantity, side } from '../values.js'
import { auctionSettings } from './auction-views.js'

export const ownProduct = {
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

export const requestedAuction = z.object({
  id: z.int(),
  kind: z.enum(AUCTION_KINDS),
  status: z.enum(AUCTION_STATUSES),
  reason: z.string().describe('why it was refused or cancelled'),
  product: z.object({
    ...ownProduct,
    instrumentFor: z.string().optional().describe('the product to which its trades move'),
    clearing: z.enum(CLEARINGS).optional(),
    fee: price.optional().describe('EUR/MWh'),
  }),
  side: side.optional().describe("the initiator's"),
  hours: z.object({ day, opens: minuteOfDay, closes: minuteOfDay }).optional(),
  block: z.object({ price, quantity }).optional(),
  settings: auctionSettings,
  guarantee: amount,
  result: z.object({ price, quantity }).optional(),
  initiator: z.string().optional().describe('for the initiator and the operator'),
  bidders: z.array(z.string()).optional().describe('for the initiator and the operator'),
  faults: z.array(z.string()).optional().describe('the limits that a block needs waived'),
})

export function show({ caller, state }: Call, id: number): AuctionView {
  const found = findAuction(state, id)
  const view = found && viewFor(caller, found)
  if (view === undefined)
    throw errorOf({ reason: 'not_found', message: `There is no auction ${id}.` })
  return view
}
