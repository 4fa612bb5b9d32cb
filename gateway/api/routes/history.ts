import { z } from 'zod'
import type { HistoryEntry, HistoryQuery } from '../../../persistence/history/query.js'
import { OPERATIONS, TAPE } from '../../../persistence/streams/history.js'
import * as views from '../history-views.js'
import { agentField, ownAgent } from '../own-agent.js'
import { type Call, route } from '../route.js'
import { name, time } from '../values.js'

export const paging = {
  since: time.optional(),
  until: time.optional().describe('not included'),
  order: z.enum(['oldest', 'newest']).default('oldest').describe('which come first'),
  cursor: z.int().min(0).optional().describe('the value of next in the previous page'),
  limit: z.int().min(1).max(1000).default(100),
}

export function pageOf<Entry extends z.ZodType>(
  entry: Entry,
): z.ZodObject<{ entries: z.ZodArray<Entry>; next: z.ZodInt; more: z.ZodBoolean }> {
  const more = z.boolean().describe('whether to ask again, even after an empty page')
  return z.object({ entries: z.array(entry), next: z.int(), more })
}

export async function read<View>(
  { services }: Call,
  query: HistoryQuery,
  view: (entry: HistoryEntry) => View[],
): Promise<{ entries: View[]; next: number; more: boolean }> {
  const page = await services.history.page(query)
  return { ...page, entries: page.entries.flatMap(view) }
}

function eventsOf(call: Call, agent: string | undefined): string {
  return `events/${ownAgent(call, agent).name}`
}

export const HISTORY_ROUTES = [
  route({
    command: 'history activity',
    method: 'GET',
    path: '/v1/history/activity',
    summary: 'page through everything that has happened to an agent and its orders',
    roles: ['operator', 'agent'],
    input: z.strictObject({ agent: agentField, product: name.optional(), ...paging }),
    output: pageOf(views.activity),
    example: { agent: 'ALFA', since: '2027-01-12 08:30' },
    handle: ({ agent, ...query }, call) =>
      read(call, { ...query, stream: eventsOf(call, agent) }, views.activityOf),
  }),
  route({
    command: 'history trades',
    method: 'GET',
    path: '/v1/history/trades',
    summary: "page through an agent's trades and their cancellations",
    roles: ['operator', 'agent'],
    input: z.strictObject({ agent: agentField, product: name.optional(), ...paging }),
    output: pageOf(views.activity),
    example: { agent: 'ALFA', order: 'newest' },
    handle({ agent, ...query }, call) {
      const stream = eventsOf(call, agent)
      return read(call, { ...query, stream, types: ['filled', 'fillCancelled'] }, views.activityOf)
    },
  }),
  route({
    command: 'history market',
    method: 'GET',
    path: '/v1/history/market',
    summary: "page through the market's trades and their cancellations, without the parties",
    roles: 'public',
    input: z.strictObject({ product: name.optional(), ...paging }),
    output: pageOf(views.publicTrade),
    example: { product: 'GMES 2703' },
    handle: (query, call) => read(call, { ...query, stream: TAPE }, views.publicTradeOf),
  }),
  route({
    command: 'history audit',
    method: 'GET',
    path: '/v1/history/audit',
    summary: 'page through the operations, with who gave each and what came of it',
    roles: ['operator'],
    input: z.strictObject({ login: name.optional(), operation: name.optional(), ...paging }),
    output: pageOf(views.audited),
    example: { order: 'newest', limit: 20 },
    handle: (query, call) => read(call, { ...query, stream: OPERATIONS }, views.auditedOf),
  }),
  route({
    command: 'messages list',
    method: 'GET',
    path: '/v1/messages',
    summary: "page through the venue's messages to an agent",
    roles: ['operator', 'agent'],
    input: z.strictObject({ agent: agentField, ...paging }),
    output: pageOf(views.message),
    example: { agent: 'ALFA', order: 'newest' },
    handle: ({ agent, ...query }, call) =>
      read(call, { ...query, stream: eventsOf(call, agent), types: ['message'] }, views.messageOf),
  }),
]
