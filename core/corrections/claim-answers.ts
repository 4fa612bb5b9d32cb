import { annulAuction, repeatAuction } from '../calls/remedies.js'
import { notifyByName } from '../operations/messages.js'
import { type Actor, Denial, deny } from '../operations/operation.js'
import type { MarketState } from '../state.js'
import { withdraw } from '../trading/withdrawal.js'
import type { Instant } from '../units.js'
import type { TradeRecord } from './cancel-trade.js'
import { type ClaimView, tellThoseConcerned, viewClaim } from './claims.js'
import { cancelInPublic } from './requests.js'
import type { Claim } from './state.js'

export const REMEDIES = ['cancel', 'repeat', 'annul', 'none'] as const

interface ClaimAnswer {
  readonly claim: number
  readonly upheld: boolean
  readonly answer: string
  readonly remedy?: (typeof REMEDIES)[number] | undefined
  /** Further trades to cancel. */
  readonly trades: readonly TradeRecord[]
  /** For a claim against an auction, that auction's trades. */
  readonly auctionTrades: readonly TradeRecord[]
  /** The length of a repeated call. */
  readonly minutes: number
  readonly continuousAt?: Instant | undefined
}

/** The answer's text is for the claimant alone. If the remedy fails, the claim stays open. */
export function answerClaim(state: MarketState, input: ClaimAnswer, by: Actor): ClaimView | Denial {
  if (by.role !== 'operator') return deny('not_authorised', 'Only the operator answers claims.')
  const claim = state.corrections.claims.get(input.claim)
  if (claim === undefined)
    return deny('not_found', `There is no claim ${input.claim}.`, { field: 'claim' })
  if (claim.status !== 'open')
    return deny('conflict', `Claim ${claim.claim} is already ${claim.status}.`)
  const denial =
    checkFurtherTrades(claim, input) ??
    (input.upheld ? applyRemedy(state, claim, input) : checkDismissal(input))
  if (denial !== undefined) return denial
  claim.status = input.upheld ? 'upheld' : 'dismissed'
  claim.answer = input.answer
  const verdict = claim.kind === 'query' ? 'answered' : claim.status
  notifyByName(state, [claim.agent], `Claim ${claim.claim} is ${verdict}: ${input.answer}`)
  tellThoseConcerned(state, claim, `A claim against ${claim.subject} is ${claim.status}.`)
  return viewClaim(claim)
}

function misfit(message: string): Denial {
  return deny('bad_request', message, { field: 'remedy' })
}

function checkFurtherTrades(claim: Claim, input: ClaimAnswer): Denial | undefined {
  const cancels = input.upheld && claim.auction === undefined && input.remedy !== 'none'
  if (cancels || input.trades.length === 0) return undefined
  return deny('bad_request', 'Further trades go only with the remedy cancel.', { field: 'trades' })
}

function checkDismissal({ remedy = 'none' }: ClaimAnswer): Denial | undefined {
  return remedy === 'none' ? undefined : misfit('A claim that is dismissed has no remedy.')
}

function applyRemedy(state: MarketState, claim: Claim, input: ClaimAnswer): Denial | undefined {
  const { remedy, trades, minutes, continuousAt } = input
  const { auction, kind } = claim
  const reason = 'A claim was upheld.'
  if (remedy === 'none') return undefined
  if (auction !== undefined) {
    if (remedy !== 'repeat' && remedy !== 'annul') return misfit('Choose repeat, annul or none.')
    const terms = { auction, reason, trades: input.auctionTrades, continuousAt, minutes }
    const result = remedy === 'repeat' ? repeatAuction(state, terms) : annulAuction(state, terms)
    return result instanceof Denial ? result : undefined
  }
  if (kind !== 'matching' && kind !== 'validation') {
    const asksNothing = remedy === undefined && trades.length === 0
    return asksNothing ? undefined : misfit('This kind of claim changes no trade.')
  }
  if (remedy === 'repeat' || remedy === 'annul') return misfit('This claim is against no auction.')
  const records = claim.record === undefined ? trades : [claim.record, ...trades]
  const standing = records.filter(
    ({ trade }) => !state.corrections.cancelledTrades.has(trade.trade),
  )
  const denial = cancelInPublic(state, standing, reason)
  if (denial !== undefined) return denial
  for (const { order } of records.flatMap(({ fills }) => fills)) {
    withdrawOrder(state, order.agent, order.number)
  }
  if (claim.order !== undefined) withdrawOrder(state, claim.agent, claim.order)
  return undefined
}

/** By number, because the order may have been modified since. */
function withdrawOrder(state: MarketState, agent: string, number: number): void {
  const open = state.agents.get(agent)?.orders.list() ?? []
  withdraw(
    state,
    open.filter((order) => order.number === number),
    'cancelled',
  )
}
