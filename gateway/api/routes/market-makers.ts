import { z } from 'zod'
import { makerReports } from '../../../core/prices/market-makers.js'
import { agentOrAllField, ownAgentOrAll, ownItems } from '../own-agent.js'
import { pageEnd } from '../paging.js'
import { publicationDays, readPublications, revision } from '../publications.js'
import { route } from '../route.js'
import { day, minuteOfDay, name, percent, price, quantity } from '../values.js'

const terms = z.object({
  maxSpread: price.refine((value) => value > 0, 'Write more than 0.').describe('€/MWh'),
  minQuantity: quantity.min(1).describe('MWh/day on each side'),
  requiredPresence: percent.refine((value) => value >= 0, 'Write 0 to 100.').describe('per cent'),
})

const agreement = z.strictObject({
  agent: name,
  products: z.array(name).min(1).max(100).describe('product codes and family names'),
  ...terms.shape,
  from: minuteOfDay.describe('when the daily obligation begins, Madrid time'),
  until: minuteOfDay.describe('when it ends'),
})

const relief = z.strictObject({
  agent: name,
  day,
  waived: z.boolean().default(false),
  ...terms.partial().shape,
})

const report = z.object({
  agent: z.string(),
  product: z.string(),
  day,
  ...terms.shape,
  minutes: z.int().describe('of continuous trading within the agreed hours'),
  quotedMinutes: z.int().describe('with the least quantity on both sides'),
  presentMinutes: z.int().describe('quoted within the largest spread'),
  presence: percent,
  meanSpread: price.nullable().describe('over the quoted minutes'),
  result: z.enum(['met', 'missed', 'waived']),
})

export const MARKET_MAKER_ROUTES = [
  route({
    command: 'market-makers list',
    method: 'GET',
    path: '/v1/market-makers',
    summary: 'list the market makers and their products',
    roles: 'public',
    input: z.strictObject({}),
    output: z.object({
      marketMakers: z.array(z.object({ agent: z.string(), products: z.array(z.string()) })),
    }),
    example: {},
    handle: (_, { state }) => ({ marketMakers: [...state.prices.agreements.values()] }),
  }),
  route({
    command: 'market-makers agreements',
    method: 'GET',
    path: '/v1/market-making/agreements',
    summary: 'list market making agreements, and the days on which they are eased',
    roles: ['operator', 'agent'],
    input: z.strictObject({}),
    output: z.object({ agreements: z.array(agreement), reliefs: z.array(relief) }),
    example: {},
    handle: (_, call) => ({
      agreements: ownItems(call, call.state.prices.agreements.values()),
      reliefs: ownItems(call, call.state.prices.reliefs),
    }),
  }),
  route({
    command: 'market-makers agree',
    method: 'PUT',
    path: '/v1/market-making/agreements/:agent',
    summary: "set an agent's market making agreement",
    roles: ['operator'],
    input: agreement,
    output: agreement,
    example: {
      agent: 'ALFA',
      products: ['GMES'],
      maxSpread: '0.50',
      minQuantity: 100,
      requiredPresence: '80',
      from: '10:00',
      until: '17:00',
    },
    handle: (input, call) => call.perform('setMakerAgreement', input),
  }),
  route({
    command: 'market-makers end',
    method: 'DELETE',
    path: '/v1/market-making/agreements/:agent',
    summary: "end an agent's market making agreement",
    roles: ['operator'],
    input: z.strictObject({ agent: name }),
    output: agreement,
    example: { agent: 'ALFA' },
    handle: (input, call) => call.perform('endMakerAgreement', input),
  }),
  route({
    command: 'market-makers ease',
    method: 'PUT',
    path: '/v1/market-making/agreements/:agent/reliefs/:day',
    summary: 'ease or waive an agreement for a day',
    roles: ['operator'],
    input: relief,
    output: relief,
    example: { agent: 'ALFA', day: '2027-01-12', maxSpread: '1.00' },
    handle: (input, call) => call.perform('relieveMaker', input),
  }),
  route({
    command: 'market-makers today',
    method: 'GET',
    path: '/v1/market-making/today',
    summary: 'show how market makers stand so far today',
    roles: ['operator', 'agent'],
    input: z.strictObject({}),
    output: z.object({ reports: z.array(report) }),
    example: {},
    handle: (_, call) => ({ reports: ownItems(call, makerReports(call.state)) }),
  }),
  route({
    command: 'market-makers reports',
    method: 'GET',
    path: '/v1/market-making/reports',
    summary: "list market makers' daily reports, oldest first",
    roles: ['operator', 'agent'],
    input: z.strictObject({
      ...publicationDays,
      agent: agentOrAllField,
    }),
    output: z.object({ reports: z.array(report.extend({ revision })), ...pageEnd }),
    example: { from: '2027-01-12' },
    handle(input, call) {
      const stream = call.services.journal.publications.makerReports(
        ownAgentOrAll(call, input.agent),
      )
      const { events, ...end } = readPublications(call, stream, input)
      return { reports: events, ...end }
    },
  }),
]
