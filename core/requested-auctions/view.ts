import { type Actor, actsFor } from '../operations/operation.js'
import type { RequestedAuction } from './model.js'
import { concerns } from './register.js'

export type AuctionView = Omit<RequestedAuction, 'initiator' | 'bidders'> & {
  readonly initiator?: string
  readonly bidders?: readonly string[]
  readonly faults?: readonly string[] | undefined
}

/** Others learn of an auction only once it is called, and never who asked for it or may bid. */
export function viewFor(caller: Actor, auction: RequestedAuction): AuctionView | undefined {
  const { initiator, bidders, ...common } = auction
  if (actsFor(caller, initiator)) {
    return { ...common, initiator, bidders, faults: auction.block?.faults }
  }
  return auction.wasCalled && caller.agents.some((agent) => concerns(auction, agent))
    ? common
    : undefined
}
