import { z } from 'zod'
import { REMEDIES } from '../../../core/corrections/claim-answers.js'
import { type Grounds, viewClaim } from '../../../core/corrections/claims.js'
import { CLAIM_KINDS, CLAIM_STATUSES } from '../../../core/corrections/state.js'
import { isOrderReport } from '../../../core/events.js'
import { errorOf } from '../refusal.js'
import { agentField, ownAgent, ownItems } from '../own-agent.js'
import { cursor, limit, pageBy, pageEnd } from '../paging.js'
import { auctionTrades, ownTrade, tradeNumber } from '../trade-records.js'
import { type Call, route } from '../route.js'
import { day, name, text, time } from '../values.js'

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
  agent: agentField,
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

function validationGrounds(call: Call, agent: string, sequence: number): Grounds {
  const [report] = call.services.journal.agentStreams.of(agent).events.read(sequence, 1)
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
      return { kind, auction, tradedAt: auctionTrades(call, auction, 1).at(0)?.time }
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
      const agent = ownAgent(call, input.agent).name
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
      cursor,
      limit: limit(),
    }),
    output: z.object({ claims: z.array(claim), ...pageEnd }),
    example: { status: 'open' },
    handle({ status, ...paging }, call) {
      const own = ownItems(call, call.state.corrections.claims.values())
      const found = own.filter((each) => (status ?? each.status) === each.status)
      const { items, ...end } = pageBy(found, ({ claim }) => claim, paging)
      return { claims: items.map(viewClaim), ...end }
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
      return call.perform('answerClaim', {
        ...input,
        trades: input.trades.map((trade) => ownTrade(call, trade).record),
        auctionTrades: auction !== undefined && input.upheld ? auctionTrades(call, auction) : [],
      })
    },
  }),
]
