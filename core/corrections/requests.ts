// Trade cancellation, by the operator or on request (Rules §4.6).
import { announce, notifyByName } from '../operations/messages.js'
import { type Actor, actsFor, Denial, deny } from '../operations/operation.js'
import type { MarketState } from '../state.js'
import type { Instant, Price, Quantity } from '../units.js'
import { cancellable, cancelTrade, type TradeRecord } from './cancel-trade.js'
import { counterpartyOf, describeTrade } from './notices.js'
import { type CancellationRequest, isUndecided } from './state.js'

const DAILY_REQUESTS = 200

export interface RequestView {
  readonly trade: number
  readonly product: string
  readonly price: Price
  readonly quantity: Quantity
  readonly requestedAt: Instant
  readonly status: CancellationRequest['status']
  readonly agent?: string
  readonly reason?: string
  readonly counterparty?: string
}

/** Each party sees only its own name. The reason might give the other's away. */
export function viewRequest(request: CancellationRequest, by: Actor): RequestView {
  const { agent, counterparty, reason, requestedAt, status } = request
  const { trade, product, price, quantity } = request.record.trade
  return {
    ...{ trade, product, price, quantity, requestedAt, status },
    ...(actsFor(by, agent) && { agent, reason }),
    ...(actsFor(by, counterparty) && { counterparty }),
  }
}

export function unknownTrade(trade: number): Denial {
  return deny('not_found', `You have no trade ${trade}.`, { field: 'trade' })
}

/** Cancels all the trades or none, and tells the market of those that it saw. */
export function cancelInPublic(
  state: MarketState,
  records: readonly TradeRecord[],
  reason: string,
): Denial | undefined {
  const distinct = new Map(records.map((record) => [record.trade.trade, record]))
  for (const record of distinct.values()) {
    const deal = cancellable(state, record)
    if (deal instanceof Denial) return deal
  }
  for (const record of distinct.values()) {
    cancelTrade(state, record, reason)
    if (record.trade.phase === 'otc') continue
    announce(state, `The operator has cancelled ${describeTrade(record.trade)}.`)
  }
  return undefined
}

export function cancelTradeAsOperator(
  state: MarketState,
  { record, reason }: { readonly record: TradeRecord; readonly reason: string },
  by: Actor,
): { trade: number } | Denial {
  if (by.role !== 'operator') return deny('not_authorised', 'Only the operator cancels trades.')
  return cancelInPublic(state, [record], reason) ?? { trade: record.trade.trade }
}

export function requestCancellation(
  state: MarketState,
  input: { readonly record: TradeRecord; readonly agent: string; readonly reason: string },
  by: Actor,
): RequestView | Denial {
  const { record, agent, reason } = input
  const { trade } = record
  const counterparty = counterpartyOf(trade, agent)
  if (counterparty === undefined || !actsFor(by, agent)) return unknownTrade(trade.trade)
  if (trade.phase === 'otc') {
    return deny(
      'not_allowed',
      `Trade ${trade.trade} is ${trade.buy.id}: cancel it as an OTC trade.`,
    )
  }
  const deal = cancellable(state, record)
  if (deal instanceof Denial) return deal
  const { requests } = state.corrections
  if (requests.has(trade.trade)) {
    return deny('conflict', `The cancellation of trade ${trade.trade} has already been asked for.`)
  }
  if ([...requests.values()].filter((each) => each.agent === agent).length >= DAILY_REQUESTS) {
    return deny('throttled', `An agent may ask for ${DAILY_REQUESTS} cancellations a day.`)
  }
  const request: CancellationRequest = {
    ...{ record, agent, counterparty, reason },
    requestedAt: state.report.time,
    status: 'awaiting_counterparty',
  }
  requests.set(trade.trade, request)
  const text = `Your counterparty asks to cancel ${describeTrade(trade)}. Please accept or decline.`
  notifyByName(state, [counterparty], text)
  return viewRequest(request, by)
}

function openRequest(state: MarketState, trade: number, by: Actor): CancellationRequest | Denial {
  const request = state.corrections.requests.get(trade)
  if (!request || !(actsFor(by, request.agent) || actsFor(by, request.counterparty))) {
    return deny('not_found', `There is no request today to cancel trade ${trade}.`, {
      field: 'trade',
    })
  }
  return isUndecided(request)
    ? request
    : deny('conflict', `That request is already ${request.status}.`)
}

/** Whoever asked pays the cancellation's fee. */
function grant(
  state: MarketState,
  request: CancellationRequest,
  reason: string,
): Denial | undefined {
  const denial = cancelInPublic(state, [request.record], reason)
  const agent = state.agents.get(request.agent)
  if (denial === undefined && agent) agent.fees.cancellations++
  return denial
}

/** If the counterparty accepts, the trade is cancelled. If not, the operator decides. */
export function answerCancellation(
  state: MarketState,
  { trade, accept }: { readonly trade: number; readonly accept: boolean },
  by: Actor,
): RequestView | Denial {
  const request = openRequest(state, trade, by)
  if (request instanceof Denial) return request
  if (!actsFor(by, request.counterparty)) {
    return deny('not_authorised', 'Only the counterparty can answer this request.')
  }
  if (accept) {
    const reason = 'Cancelled with the consent of both parties.'
    return grant(state, request, reason) ?? viewRequest(request, by)
  }
  if (request.status === 'awaiting_operator') return deny('conflict', 'You have already declined.')
  request.status = 'awaiting_operator'
  const text = `Your counterparty declines to cancel trade ${trade}. The operator will decide.`
  notifyByName(state, [request.agent], text)
  return viewRequest(request, by)
}

/** The operator need not wait for a counterparty that is silent. */
export function decideCancellation(
  state: MarketState,
  input: { readonly trade: number; readonly accept: boolean; readonly reason: string },
  by: Actor,
): RequestView | Denial {
  if (by.role !== 'operator') return deny('not_authorised', 'Only the operator decides.')
  const { trade, accept, reason } = input
  const request = openRequest(state, trade, by)
  if (request instanceof Denial) return request
  if (accept) return grant(state, request, reason) ?? viewRequest(request, by)
  request.status = 'refused'
  notifyByName(state, [request.agent, request.counterparty], `Trade ${trade} stands: ${reason}`)
  return viewRequest(request, by)
}
