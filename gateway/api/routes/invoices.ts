import { z } from 'zod'
import type { DocumentEvent, Format } from '../../../persistence/streams/documents.js'
import { documentStream, isDocument } from '../../../persistence/streams/documents.js'
import { HttpError } from '../../http/errors.js'
import { fileAnswer } from '../file-answer.js'
import { errorOf } from '../refusal.js'
import { agentOrAllField, ownAgentOrAll } from '../own-agent.js'
import { historyPage, historyPaging, readHistory } from '../history-pages.js'
import { noteLine } from './settlement-views.js'
import { type Call, route } from '../route.js'
import { day, name, percent, writtenAmount } from '../values.js'

const roles = ['operator', 'agent'] as const
const dates = { issued: day, due: day, period: z.object({ from: day, to: day }) }
const listing = z.strictObject({
  agent: agentOrAllField,
  ...historyPaging,
})

const invoice = z.object({
  id: z.string(),
  agent: z.string(),
  kind: z.string().describe('purchase, sale, fees or penalty'),
  ...dates,
  base: writtenAmount,
  taxRate: percent,
  tax: writtenAmount,
  total: writtenAmount,
  rectifies: z.string().nullable().describe('the invoice whose differences it gives'),
})

const note = z.object({
  id: z.string(),
  version: z.int(),
  agent: z.string(),
  kind: z.enum(['debit', 'credit']),
  ...dates,
  total: writtenAmount.describe('negative if the agent collects'),
  lines: z.array(noteLine),
})

function streamFor(call: Call, agent: string | undefined): string {
  return documentStream(ownAgentOrAll(call, agent))
}

interface Wanted {
  readonly type: DocumentEvent['type']
  readonly id: string
  readonly version?: number | undefined
  readonly format: Format
}

/** Only the caller's own streams are searched, so another's document is one that does not exist. */
async function fileOf(call: Call, wanted: Wanted): Promise<z.output<typeof fileAnswer>> {
  const { caller, state, services } = call
  const { type, id, version, format } = wanted
  const own = caller.agents.filter((agent) => state.agents.has(agent))
  for (const agent of caller.role === 'operator' ? [undefined] : own) {
    const query = { stream: documentStream(agent), types: [type], document: id, limit: 1 }
    for (let cursor: number | undefined, more = true; more;) {
      const page = await services.history.page({ ...query, order: 'newest', cursor })
      for (const { event, time } of page.entries) {
        if (!isDocument(event)) continue
        if (event.type === 'noted' && version && version !== event.note.version) continue
        const issued = await services.documents.file(event, time, format)
        if ('file' in issued) return issued.file
        throw new HttpError(409, 'not_ready', issued.waiting)
      }
      cursor = page.next
      more = page.more
    }
  }
  const message = `There is no such ${type === 'noted' ? 'note' : 'invoice'}: ${id}.`
  throw errorOf({ reason: 'not_found', message, field: 'id' })
}

export const INVOICE_ROUTES = [
  route({
    command: 'invoices list',
    method: 'GET',
    path: '/v1/invoices',
    summary: 'page through invoices',
    roles,
    input: listing,
    output: historyPage(invoice),
    example: { agent: 'ALFA', order: 'newest' },
    handle: ({ agent, ...query }, call) =>
      readHistory(
        call,
        { ...query, stream: streamFor(call, agent), types: ['invoiced'] },
        ({ event }) => {
          if (event.type !== 'invoiced') return []
          const { rectifies: original } = event.invoice
          const rectifies = original ? `${original.series}-${original.number}` : null
          return [{ ...event.invoice, rectifies }]
        },
      ),
  }),
  route({
    command: 'invoices xml',
    method: 'GET',
    path: '/v1/invoices/:id/xml',
    summary: 'download an invoice in Facturae, signed',
    roles,
    input: z.strictObject({ id: name }),
    output: fileAnswer,
    file: 'application/xml',
    example: { id: 'C0001-1' },
    handle: ({ id }, call) => fileOf(call, { type: 'invoiced', id, format: 'xsig' }),
  }),
  route({
    command: 'invoices page',
    method: 'GET',
    path: '/v1/invoices/:id/page',
    summary: "download an invoice's readable page",
    roles,
    input: z.strictObject({ id: name }),
    output: fileAnswer,
    file: 'text/html',
    example: { id: 'C0001-1' },
    handle: ({ id }, call) => fileOf(call, { type: 'invoiced', id, format: 'html' }),
  }),
  route({
    command: 'notes list',
    method: 'GET',
    path: '/v1/notes',
    summary: 'page through every version of the debit and credit notes',
    roles,
    input: listing,
    output: historyPage(note),
    example: { agent: 'ALFA', order: 'newest' },
    handle: ({ agent, ...query }, call) =>
      readHistory(
        call,
        { ...query, stream: streamFor(call, agent), types: ['noted'] },
        ({ event }) => (event.type === 'noted' ? [event.note] : []),
      ),
  }),
  route({
    command: 'notes page',
    method: 'GET',
    path: '/v1/notes/:id/page',
    summary: "download a note's readable page",
    roles,
    input: z.strictObject({
      id: name,
      version: z.int().min(1).optional().describe('the latest if left out'),
    }),
    output: fileAnswer,
    file: 'text/html',
    example: { id: 'N0001-1' },
    handle: ({ id, version }, call) => fileOf(call, { type: 'noted', id, version, format: 'html' }),
  }),
]
