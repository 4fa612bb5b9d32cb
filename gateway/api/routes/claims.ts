import { z } from 'zod'
import { findCall } from '../../../core/calls/lookup.js'
import type { TradeRecord } from '../../../core/corrections/cancel-trade.js'
import { REMEDIES } from '../../../core/corrections/claim-answers.js'
import { type Grounds, viewClaim } from '../../../core/corrections/claims.js'
import { CLAIM_KINDS, CLAIM_STATUSES } from '../../../core/corrections/state.js'
import { isOrderReport } from '../../../core/events.js'
import { actsFor, Denial } from '../../../core/operations/operation.js'
import { errorOf } from '../input.js'
import { type Call, route } from '../route.js'
import { day, name, text, time } from '../values.js'
import { ownTrade, tradeNumber } from './cancellations.js'

const number = z.int().min(1).max(1e15)

const claim = z.object({
  claim: z.int(),
  agent: z.string(),
  kind: z.enum(CLAIM_KINDS),
  subject: z.string(),
  trade: z.int().optional(),
  auction: z.int().optional(),
  text: z.string(),
  submittedAt: time,
  status: z.enum(CLAIM_STATUSES),
  answer: z.string().optional(),
})

const submission = z.strictObject({
  kind: z.enum(CLAIM_KINDS),
  text,
  agent: name.optional().describe("the login's first agent if left out"),
  sequence: number
    .optional()
    .describe("for validation: the report's number, which ends its ExecID"),
  trade: tradeNumber.optional().describe('for matching: one of your trades'),
  auction: number.optional().describe('for matching: an auction, in place of a trade'),
  day: day.optional().describe('for economic_results: the trading day'),
  document: name.optional().describe('for billing: the id of an invoice or a note'),
})

function required<Value>(value: Value | undefined, field: string): Value {
  if (value !== undefined) return value
  throw errorOf({ reason: 'bad_request', message: `This kind of claim needs ${field}.`, field })
}

function auctionTrades({ state, services }: Call, auction: number): TradeRecord[] {
  const found = findCall(state, auction)
  const trades = found instanceof Denial ? [] : (found.call.result?.trades ?? [])
  return services.journal.trades.read(trades.at(0) ?? 0, trades.length)
}

function validationGrounds(call: Call, agent: string, sequence: number): Grounds {
  const isOwn = actsFor(call.caller, agent) && call.state.agents.has(agent)
  const [report] = isOwn
    ? call.services.journal.agentStreams.of(agent).events.read(sequence, 1)
    : []
  if (report === undefined || !isOrderReport(report.event)) {
    const message = `You have no report on an order with the number ${sequence}.`
    throw errorOf({ reason: 'not_found', message, field: 'sequence' })
  }
  const order = report.event.type === 'rejected' ? undefined : report.event.order.number
  return { kind: 'validation', sequence, time: report.time, order }
}

function groundsOf(input: z.output<typeof submission>, agent: string, call: Call): Grounds {
  const { kind, auction } = input
  switch (kind) {
    case 'validation':
      return validationGrounds(call, agent, required(input.sequence, 'sequence'))
    case 'matching':
      if (auction === undefined)
        return { kind, record: ownTrade(call, required(input.trade, 'trade')).record }
      return { kind, auction, tradedAt: auctionTrades(call, auction).at(0)?.time }
    case 'economic_results':
      return { kind, day: required(input.day, 'day') }
    case 'billing':
      return { kind, document: required(input.document, 'document') }
    default:
      return { kind }
  }
}

export const CLAIM_ROUTES = [
  route({
    command: 'claims submit',
    method: 'POST',
    path: '/v1/claims',
    summary: 'make a claim, or put a query to the operator',
    roles: ['agent'],
    input: submission,
    output: claim,
    example: { kind: 'matching', trade: 1, text: 'A better order was passed over.' },
    handle(input, call) {
      const agent = input.agent ?? call.caller.agents.at(0) ?? ''
      return call.perform('submitClaim', {
        agent,
        text: input.text,
        grounds: groundsOf(input, agent, call),
      })
    },
  }),
  route({
    command: 'claims list',
    method: 'GET',
    path: '/v1/claims',
    summary: 'list open and recent claims, oldest first',
    roles: ['agent', 'operator'],
    input: z.strictObject({
      status: z.enum(CLAIM_STATUSES).optional(),
      after: number.optional().describe('the last claim of the page before'),
      limit: z.int().min(1).max(1000).default(100),
    }),
    output: z.object({ claims: z.array(claim), more: z.boolean() }),
    example: { status: 'open' },
    handle({ status, after = 0, limit }, { state, caller }) {
      const found = [...state.corrections.claims.values()]
        .filter((each) => actsFor(caller, each.agent))
        .filter((each) => each.claim > after && (status ?? each.status) === each.status)
      return { claims: found.slice(0, limit).map(viewClaim), more: found.length > limit }
    },
  }),
  route({
    command: 'claims answer',
    method: 'POST',
    path: '/v1/claims/:claim/answer',
    summary: 'uphold or dismiss a claim, and put right what went wrong',
    roles: ['operator'],
    input: z.strictObject({
      claim: number,
      upheld: z.boolean(),
      answer: text.describe('for the claimant alone'),
      remedy: z
        .enum(REMEDIES)
        .optional()
        .describe('repeat or annul for an auction; else cancel if left out'),
      trades: z.array(tradeNumber).max(100).default([]).describe('further trades to cancel'),
      minutes: z.int().min(1).max(240).default(5).describe('how long a repeated call lasts'),
      continuousAt: time.optional().describe('delays continuous trading after the auction'),
    }),
    output: claim,
    example: {
      claim: 1,
      upheld: false,
      answer: 'The better order was an AON that could not fill.',
    },
    handle(input, call) {
      const auction = call.state.corrections.claims.get(input.claim)?.auction
      const cancels = input.upheld && auction === undefined && input.remedy !== 'none'
      if (!cancels && input.trades.length > 0) {
        const message = 'Further trades go only with the remedy cancel.'
        throw errorOf({ reason: 'bad_request', message, field: 'trades' })
      }
      const further = input.trades.map((trade) => ownTrade(call, trade).record)
      const trades = auction !== undefined && input.upheld ? auctionTrades(call, auction) : further
      return call.perform('answerClaim', { ...input, trades })
    },
  }),
]
