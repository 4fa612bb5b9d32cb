// Queries and claims, each within its deadline (Rules §4.8; Spot §4.5).
import type { Calendars } from '../calendar/calendars.js'
import { formatDay } from '../calendar/days.js'
import { findCall } from '../calls/lookup.js'
import type { Agent } from '../members/agent.js'
import { findMember } from '../members/lookup.js'
import { announce, notifyByName } from '../operations/messages.js'
import { type Actor, Denial, deny } from '../operations/operation.js'
import type { MarketState } from '../state.js'
import { type Day, type Instant, MINUTE } from '../units.js'
import { cancellable, type TradeRecord } from './cancel-trade.js'
import { counterpartyOf, describeTrade } from './notices.js'
import { unknownTrade } from './requests.js'
import type { Claim } from './state.js'

const TRADING_MINUTES = 5
const INITIAL_LIMIT_MINUTES = 30
const RESULTS_WORKING_DAYS = 3
/** How many of one agent's claims are held, answered ones included. */
const CLAIMS_HELD = 200

/** What a claim is about, with the facts that only the journal has. */
export type Grounds =
  | { readonly kind: 'query' | 'initial_limit' }
  | {
      readonly kind: 'validation'
      readonly sequence: number
      readonly time: Instant
      readonly order?: number | undefined
    }
  | { readonly kind: 'matching'; readonly record: TradeRecord }
  | { readonly kind: 'matching'; readonly auction: number; readonly tradedAt?: Instant | undefined }
  | { readonly kind: 'economic_results'; readonly day: Day }
  | { readonly kind: 'billing'; readonly document: string }

type Subject = Pick<Claim, 'subject' | 'record' | 'auction' | 'order'>

export type ClaimView = Omit<Claim, 'record' | 'order'> & { readonly trade?: number | undefined }

export function viewClaim(held: Claim): ClaimView {
  const { claim, agent, kind, text, subject, submittedAt, auction, status, answer } = held
  const trade = held.record?.trade.trade
  return { claim, agent, kind, text, subject, submittedAt, auction, trade, status, answer }
}

export function submitClaim(
  state: MarketState,
  input: { readonly agent: string; readonly text: string; readonly grounds: Grounds },
  by: Actor,
): ClaimView | Denial {
  const { text, grounds } = input
  const agent = findMember(state, input.agent, by)
  if (agent instanceof Denial) return agent
  const subject = subjectOf(state, agent, grounds)
  if (subject instanceof Denial) return subject
  const { claims } = state.corrections
  const held = [...claims.values()].filter((each) => each.agent === agent.name)
  if (held.length >= CLAIMS_HELD) {
    const answered = held.find(({ status }) => status !== 'open')
    if (!answered) return deny('throttled', `${CLAIMS_HELD} of your claims await an answer.`)
    claims.delete(answered.claim)
  }
  const claim: Claim = {
    claim: ++state.corrections.lastClaim,
    ...{ agent: agent.name, kind: grounds.kind, text, ...subject },
    submittedAt: state.report.time,
    status: 'open',
  }
  if (!isKnown(state, claim))
    tellThoseConcerned(state, claim, `There is a claim against ${claim.subject}.`)
  claims.set(claim.claim, claim)
  return viewClaim(claim)
}

/** Further claims on one subject are no news, and would let an agent flood the others. */
function isKnown(state: MarketState, { subject }: Claim): boolean {
  const claims = [...state.corrections.claims.values()]
  return claims.some((each) => each.status === 'open' && each.subject === subject)
}

/** Everyone hears of a claim against an auction; only the counterparty, of one against a trade. */
export function tellThoseConcerned(state: MarketState, claim: Claim, text: string): void {
  if (claim.auction !== undefined) return announce(state, text)
  const counterparty = claim.record && counterpartyOf(claim.record.trade, claim.agent)
  if (counterparty !== undefined) notifyByName(state, [counterparty], text)
}

function late(
  state: MarketState,
  since: Instant,
  minutes: number,
  what: string,
): Denial | undefined {
  if (state.report.time < since + minutes * MINUTE) return undefined
  return deny('closed', `The ${minutes} minutes for a claim against ${what} are over.`)
}

function subjectOf(state: MarketState, agent: Agent, grounds: Grounds): Subject | Denial {
  switch (grounds.kind) {
    case 'query':
      return { subject: 'a query' }
    case 'validation': {
      const subject = `the validation reported in event ${grounds.sequence}`
      return (
        late(state, grounds.time, TRADING_MINUTES, subject) ?? { subject, order: grounds.order }
      )
    }
    case 'matching':
      if ('record' in grounds) return tradeSubject(state, agent, grounds.record)
      return auctionSubject(state, grounds.auction, grounds.tradedAt)
    case 'initial_limit': {
      const limit = agent.account.initialLimit
      if (limit === undefined) return deny('not_found', 'You have no Initial Operating Limit yet.')
      const subject = `the Initial Operating Limit of ${formatDay(limit.day)}`
      return late(state, limit.publishedAt, INITIAL_LIMIT_MINUTES, subject) ?? { subject }
    }
    case 'economic_results':
      return resultsSubject(state, grounds.day)
    case 'billing':
      return billingSubject(state, agent, grounds.document)
  }
}

function tradeSubject(state: MarketState, agent: Agent, record: TradeRecord): Subject | Denial {
  const { trade, time } = record
  if (counterpartyOf(trade, agent.name) === undefined) return unknownTrade(trade.trade)
  if (trade.phase === 'otc') return deny('not_allowed', 'An OTC trade comes from no matching.')
  const subject = describeTrade(trade)
  const deal = late(state, time, TRADING_MINUTES, subject) ?? cancellable(state, record)
  if (deal instanceof Denial) return deal
  const call = deal.listing.calls.find(({ result }) => result?.trades.includes(trade.trade))
  return call === undefined ? { subject, record } : auctionSubject(state, call.id, time)
}

/** A result that waited for validation is disclosed with its trades. */
function auctionSubject(state: MarketState, auction: number, tradedAt?: Instant): Subject | Denial {
  const found = findCall(state, auction)
  if (found instanceof Denial) return found
  const { stage, result } = found.call
  if (stage !== 'matched' || result === undefined) {
    return deny('conflict', `Auction ${auction} has no result that stands.`, { field: 'auction' })
  }
  const subject = `auction ${auction} of ${found.listing.product.code}`
  return late(state, tradedAt ?? result.closedAt, TRADING_MINUTES, subject) ?? { subject, auction }
}

/** Each version of a note opens the period again (Spot §6.6). */
function billingSubject(state: MarketState, agent: Agent, document: string): Subject | Denial {
  const book = state.clearing.books.get(agent.name)
  const issued = book?.invoices.get(document)?.issued ?? book?.notes.get(document)
  if (issued !== undefined) return withinWorkingDays(state, issued, `document ${document}`)
  return deny('not_found', `You have no recent invoice or note ${document}.`, { field: 'document' })
}

export function resultsOfDay(day: Day): string {
  return `the economic results of ${formatDay(day)}`
}

/** Whether a trading day's results can still be claimed against today (Spot §4.5). */
export function isClaimable(day: Day, today: Day, calendars: Calendars): boolean {
  let workingDays = 0
  for (let each = today - 1; each > day && workingDays < RESULTS_WORKING_DAYS; each--) {
    if (calendars.isWorkingDay(each)) workingDays++
  }
  return workingDays < RESULTS_WORKING_DAYS
}

function resultsSubject(state: MarketState, day: Day): Subject | Denial {
  const subject = resultsOfDay(day)
  if (day > state.day) return deny('bad_request', 'That day is still to come.', { field: 'day' })
  return withinWorkingDays(state, day, subject)
}

function withinWorkingDays(state: MarketState, day: Day, subject: string): Subject | Denial {
  if (isClaimable(day, state.day, state.calendars)) return { subject }
  return deny(
    'closed',
    `The ${RESULTS_WORKING_DAYS} working days for a claim against ${subject} are over.`,
  )
}
