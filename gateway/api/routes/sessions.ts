import { z } from 'zod'
import { formatMinute } from '../../../core/sessions/timetable.js'
import { route } from '../route.js'
import { name, percent, text, time, written } from '../values.js'
import { auctionSettings, auctionView, viewOf } from './auction-views.js'

const segment = z.enum(['spot', 'futures'])
const reason = text.describe('told to every agent')
const scope = {
  product: name.optional().describe('one product'),
  segment: segment.optional().describe('one segment; with neither, the whole market'),
}

const minuteOfDay = written(
  'time-of-day',
  'a time from 00:00 to 23:59',
  (text) => {
    const match = /^([01]?\d|2[0-3]):([0-5]\d)$/.exec(text)
    return match ? Number(match[1]) * 60 + Number(match[2]) : undefined
  },
  formatMinute,
)

const timetable = z.object({
  auctionOpens: minuteOfDay,
  auctionCloses: minuteOfDay,
  continuousOpens: minuteOfDay,
  closingAuctionOpens: minuteOfDay.optional(),
  closingAuctionCloses: minuteOfDay.optional(),
  closes: minuteOfDay,
})

const trigger = z.object({
  percent: percent
    .refine((value) => value > 0, 'Write a percentage above 0.')
    .describe('the move that calls an auction'),
  minutes: z.int().min(1).max(120).default(5).describe('how long its call lasts'),
})

const segmentAuctions = z.object({
  opening: auctionSettings,
  event: auctionSettings,
  closing: auctionSettings,
  volatility: trigger.optional(),
})

const session = z.object({
  product: z.string(),
  segment: z.enum([...segment.options, 'auctions']),
  phase: z.enum(['UPC', 'AUC', 'MAT', 'CON', 'INT', 'FIN']),
  phaseEnd: time.optional().describe('if it is known to be today; for a random close, the latest'),
  closesAt: time.optional().describe("when today's session ends"),
  interruption: z.object({ until: time.optional() }).optional(),
  call: auctionView.optional().describe('the auction now in its call or its matching'),
})

export const SESSION_ROUTES = [
  route({
    command: 'sessions list',
    method: 'GET',
    path: '/v1/sessions',
    summary: 'list the products with their phase, its end and their auction',
    roles: 'public',
    input: z.strictObject({ product: name.optional(), segment: segment.optional() }),
    output: z.object({ sessions: z.array(session) }),
    example: {},
    handle: (input, request) => ({
      sessions: [...request.state.listings.values()]
        .filter(({ product }) => (input.product ?? product.code) === product.code)
        .filter(({ product }) => (input.segment ?? product.segment) === product.segment)
        .map((listing) => {
          const { product, phase, closesAt, interruption, call } = listing
          return {
            product: product.code,
            segment: product.segment,
            phase,
            phaseEnd: request.market.phaseEnd(product.code),
            closesAt,
            interruption,
            call: call && viewOf({ listing, call }, request),
          }
        }),
    }),
  }),
  route({
    command: 'sessions interrupt',
    method: 'POST',
    path: '/v1/sessions/interrupt',
    summary: 'interrupt a product, a segment or the whole market',
    roles: ['operator'],
    input: z.strictObject({
      ...scope,
      until: time.optional().describe('when trading resumes by itself'),
      minutes: z.int().min(1).max(10_080).optional().describe('how long; with no end, until told'),
      reason,
    }),
    output: z.object({ products: z.int() }),
    example: { product: 'GMES 2703', minutes: 10, reason: 'A price is being checked.' },
    handle: (input, call) => call.perform('interruptTrading', input),
  }),
  route({
    command: 'sessions resume',
    method: 'POST',
    path: '/v1/sessions/resume',
    summary: 'end an interruption',
    roles: ['operator'],
    input: z.strictObject(scope),
    output: z.object({ products: z.int() }),
    example: { product: 'GMES 2703' },
    handle: (input, call) => call.perform('resumeTrading', input),
  }),
  route({
    command: 'timetables show',
    method: 'GET',
    path: '/v1/timetables/:segment',
    summary: "show a segment's hours, and how it holds its auctions",
    roles: 'public',
    input: z.strictObject({ segment }),
    output: z.object({ today: timetable, tomorrow: timetable, auctions: segmentAuctions }),
    example: { segment: 'spot' },
    handle: ({ segment }, { state }) => ({
      today: state.todayTimetables[segment],
      tomorrow: state.settings.timetables[segment],
      auctions: state.settings.auctions[segment],
    }),
  }),
  route({
    command: 'timetables change',
    method: 'PUT',
    path: '/v1/timetables/:segment',
    summary: "change a segment's hours, and tell every agent",
    roles: ['operator'],
    input: z.strictObject({
      segment,
      from: z.enum(['today', 'tomorrow']).describe('today alone, or every day from tomorrow on'),
      ...timetable.partial().shape,
      noClosingAuction: z.boolean().optional().describe('does away with the closing auction'),
      reason,
    }),
    output: timetable,
    example: { segment: 'spot', from: 'tomorrow', closes: '21:00', reason: 'Winter hours.' },
    handle: (input, call) => call.perform('changeTimetable', input),
  }),
  route({
    command: 'auction-settings set',
    method: 'PUT',
    path: '/v1/auction-settings/:segment/:kind',
    summary:
      "change how a segment holds one kind of auction, today's that have not opened included",
    roles: ['operator'],
    input: z.strictObject({
      segment,
      kind: z.enum(['opening', 'event', 'closing']),
      ...auctionSettings.partial().shape,
    }),
    output: segmentAuctions,
    example: { segment: 'futures', kind: 'opening', randomClose: true },
    handle: (input, call) => call.perform('setAuctionSettings', input),
  }),
  route({
    command: 'volatility set',
    method: 'PUT',
    path: '/v1/volatility/:segment',
    summary: 'set the price move that calls an event auction',
    roles: ['operator'],
    input: z.strictObject({ segment, ...trigger.shape }),
    output: segmentAuctions,
    example: { segment: 'futures', percent: '10' },
    handle: ({ segment, ...trigger }, call) =>
      call.perform('setVolatilityTrigger', { segment, trigger }),
  }),
  route({
    command: 'volatility off',
    method: 'DELETE',
    path: '/v1/volatility/:segment',
    summary: 'stop price moves from calling auctions',
    roles: ['operator'],
    input: z.strictObject({ segment }),
    output: segmentAuctions,
    example: { segment: 'futures' },
    handle: (input, call) => call.perform('setVolatilityTrigger', input),
  }),
]
