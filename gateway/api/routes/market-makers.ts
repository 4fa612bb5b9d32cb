import { z } from 'zod'
import { twoDigits } from '../../../core/calendar/days.js'
import { actsFor } from '../../../core/operations/operation.js'
import { makerReports } from '../../../core/prices/market-makers.js'
import { errorOf } from '../input.js'
import { type Call, route } from '../route.js'
import { day, name, percent, price, quantity, written } from '../values.js'
import { dayRange, next, rangeOf, revision } from './prices.js'

const minuteOfDay = written(
  'time-of-day',
  'a time of day like 10:00',
  (text) => {
    const match = /^([01]?\d|2[0-3]):([0-5]\d)$/.exec(text)
    return match ? Number(match[1]) * 60 + Number(match[2]) : undefined
  },
  (minute) => `${twoDigits(Math.floor(minute / 60))}:${twoDigits(minute % 60)}`,
)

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

function own<Item extends { agent: string }>({ caller }: Call, items: Iterable<Item>): Item[] {
  return [...items].filter(({ agent }) => actsFor(caller, agent))
}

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
      agreements: own(call, call.state.prices.agreements.values()),
      reliefs: own(call, call.state.prices.reliefs),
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
    handle: (_, call) => ({ reports: own(call, makerReports(call.state)) }),
  }),
  route({
    command: 'market-makers reports',
    method: 'GET',
    path: '/v1/market-making/reports',
    summary: "list market makers' daily reports, oldest first",
    roles: ['operator', 'agent'],
    input: z.strictObject({
      ...dayRange,
      agent: name.optional().describe("if left out, the login's first; for the operator, all"),
    }),
    output: z.object({ reports: z.array(report.extend({ revision })), next }),
    example: { from: '2027-01-12' },
    handle(input, call) {
      const { caller, state, services } = call
      const agent = input.agent ?? (caller.role === 'operator' ? undefined : caller.agents.at(0))
      if (agent !== undefined && !(actsFor(caller, agent) && state.agents.has(agent))) {
        const message = `There is no agent ${agent}.`
        throw errorOf({ reason: 'not_found', message, field: 'agent' })
      }
      const page = services.journal.publications.makerReports(agent).page(rangeOf(input, call))
      return { reports: own(call, page.events), next: page.next }
    },
  }),
]
