import { z } from 'zod'
import { AUCTION_METHODS, clearAuction } from '../../../core/auction/clearing.js'
import { type Bid, CALL_KINDS, CALL_STAGES, type CallResult } from '../../../core/calls/call.js'
import { findCall, type FoundCall, visibleResult } from '../../../core/calls/lookup.js'
import { lapseTime } from '../../../core/calls/timing.js'
import { orderOutcomes } from '../../../proto/auction/order-outcomes.js'
import { indicativeOf } from '../../feed/indicative.js'
import { orRefuse } from '../refusal.js'
import type { Call } from '../route.js'
import { price, side, time } from '../values.js'

export const auctionSettings = z.object({
  method: z.enum(AUCTION_METHODS).describe('how the price is found'),
  open: z.boolean().describe('whether the call shows its book and an indicative price'),
  randomClose: z.boolean().describe('whether the call closes at random in its last 30 seconds'),
  validation: z.boolean().describe("whether the result waits for the operator's validation"),
})

export const auctionView = z.object({
  auction: z.int(),
  product: z.string(),
  kind: z.enum(CALL_KINDS),
  stage: z.enum(CALL_STAGES),
  ...auctionSettings.shape,
  opensAt: time,
  closesAt: time.describe('with a random close, the latest that it can be'),
  endsAt: time.describe('when matching ends'),
  lapsesAt: time.optional().describe('when a held result is annulled unless validated'),
  indicative: z.object({ price, quantity: z.int() }).optional(),
  result: z
    .object({ closedAt: time, price: price.optional(), quantity: z.int() })
    .optional()
    .describe('one that is not firm is shown to the operator alone'),
})

export const bidView = z.object({
  agent: z.string(),
  id: z.string(),
  side,
  price,
  quantity: z.int(),
  aon: z.boolean(),
  filled: z.int(),
  reason: z.string().describe('why it got that much'),
})

export function foundCall({ state }: Call, auction: number): FoundCall {
  return orRefuse(findCall(state, auction))
}

export function viewOf(found: FoundCall, request: Call): z.output<typeof auctionView> {
  const { listing, call } = found
  return {
    ...call,
    auction: call.id,
    product: listing.product.code,
    lapsesAt: call.stage === 'held' ? lapseTime(request.state, listing, call) : undefined,
    indicative: call === listing.call ? indicativeOf(listing) : undefined,
    result: visibleResult(call, request.caller),
  }
}

const explained = new WeakMap<readonly Bid[], z.output<typeof bidView>[]>()

/** What each order got and why, in posting order. Worked out once for each auction. */
export function explain(bids: readonly Bid[], { rules }: CallResult): z.output<typeof bidView>[] {
  const views =
    explained.get(bids) ??
    orderOutcomes(bids, clearAuction(bids, rules), rules).map(({ order, filled, reason }) => {
      return { ...order, quantity: order.open, aon: order.orderType === 'aon', filled, reason }
    })
  explained.set(bids, views)
  return views
}
