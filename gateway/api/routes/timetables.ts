import { z } from 'zod'
import { SEGMENTS } from '../../../core/products/families.js'
import { route } from '../route.js'
import { minuteOfDay, percent, text } from '../values.js'
import { auctionSettings } from './auction-views.js'

const segment = z.enum(SEGMENTS)
const reason = text.describe('told to every agent')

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

export const TIMETABLE_ROUTES = [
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
