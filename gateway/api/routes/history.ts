import { z } from 'zod'
import { AUDIT_TRAIL, TAPE } from '../../../persistence/streams/history.js'
import * as views from '../history-views.js'
import { agentField, ownAgent } from '../own-agent.js'
import { historyPage, historyPaging, readHistory } from '../history-pages.js'
import { type Call, route } from '../route.js'
import { name } from '../values.js'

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
    input: z.strictObject({ agent: agentField, product: name.optional(), ...historyPaging }),
    output: historyPage(views.activity),
    example: { agent: 'ALFA', since: '2027-01-12 08:30' },
    handle: ({ agent, ...query }, call) =>
      readHistory(call, { ...query, stream: eventsOf(call, agent) }, views.activityOf),
  }),
  route({
    command: 'history trades',
    method: 'GET',
    path: '/v1/history/trades',
    summary: "page through an agent's trades and their cancellations",
    roles: ['operator', 'agent'],
    input: z.strictObject({ agent: agentField, product: name.optional(), ...historyPaging }),
    output: historyPage(views.activity),
    example: { agent: 'ALFA', order: 'newest' },
    handle({ agent, ...query }, call) {
      const stream = eventsOf(call, agent)
      return readHistory(
        call,
        { ...query, stream, types: ['filled', 'fillCancelled'] },
        views.activityOf,
      )
    },
  }),
  route({
    command: 'history market',
    method: 'GET',
    path: '/v1/history/market',
    summary: "page through the market's trades and their cancellations, without the parties",
    roles: 'public',
    input: z.strictObject({ product: name.optional(), ...historyPaging }),
    output: historyPage(views.publicTrade),
    example: { product: 'GMES 2703' },
    handle: (query, call) => readHistory(call, { ...query, stream: TAPE }, views.publicTradeOf),
  }),
  route({
    command: 'history audit',
    method: 'GET',
    path: '/v1/history/audit',
    summary: 'page through the operations, with who gave each and what came of it',
    roles: ['operator'],
    input: z.strictObject({ login: name.optional(), operation: name.optional(), ...historyPaging }),
    output: historyPage(views.audited),
    example: { order: 'newest', limit: 20 },
    handle: (query, call) => readHistory(call, { ...query, stream: AUDIT_TRAIL }, views.auditedOf),
  }),
  route({
    command: 'messages list',
    method: 'GET',
    path: '/v1/messages',
    summary: "page through the venue's messages to an agent",
    roles: ['operator', 'agent'],
    input: z.strictObject({ agent: agentField, ...historyPaging }),
    output: historyPage(views.message),
    example: { agent: 'ALFA', order: 'newest' },
    handle: ({ agent, ...query }, call) =>
      readHistory(
        call,
        { ...query, stream: eventsOf(call, agent), types: ['message'] },
        views.messageOf,
      ),
  }),
]
