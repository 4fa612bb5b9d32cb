import { firstPassing } from '../../core/bisect.js'
import type { MarketEvent } from '../../core/events.js'
import type { Instant } from '../../core/units.js'
import { BatchWriter } from '../format/batch.js'
import type { Store } from '../store.js'
import { type Stream, type StreamEntry, Streams } from '../streams/streams.js'
import { forAudit } from './audit.js'
import type { HistoryEntry, HistoryJob, HistoryPage, HistoryQuery } from './query.js'

/** A page looks through no more entries than this, however few of them match. */
const MOST_SCANNED = 20_000
const CHUNK = 250

export function readPage(store: Store, job: HistoryJob): HistoryPage {
  const stream = new Streams(store, new BatchWriter()).get(job.stream)
  stream.unstoredIndex = job.unstoredIndex
  const first = job.since === undefined ? 1 : positionAt(stream, job.since, job.last)
  const last = job.until === undefined ? job.last : positionAt(stream, job.until, job.last) - 1
  const step = job.order === 'oldest' ? 1 : -1
  let next = step > 0 ? Math.max(first, job.cursor ?? 1) : Math.min(last, job.cursor ?? last)
  const entries: HistoryEntry[] = []
  const isWithin = (): boolean => next >= first && next <= last
  const isFull = (): boolean => entries.length >= job.limit
  for (let scanned = 0; isWithin() && !isFull() && scanned < MOST_SCANNED; scanned += CHUNK) {
    const from = step > 0 ? next : Math.max(first, next - CHUNK + 1)
    const to = step > 0 ? Math.min(last, next + CHUNK - 1) : next
    const chunk = stream.read(from, to - from + 1)
    for (const entry of step > 0 ? chunk : chunk.reverse()) {
      next = entry.position + step
      if (entry.event !== undefined && matches(entry.event, job)) {
        entries.push(completed(stream, entry))
      }
      if (isFull()) break
    }
  }
  return { entries, next, more: isWithin() }
}

/** The position of the first entry at or after that time. */
export function positionAt(stream: Stream, time: Instant, last: number): number {
  const isReached = (index: number): boolean => {
    const [entry] = stream.read(index + 1, 1)
    return entry.event === undefined || entry.time >= time
  }
  return 1 + firstPassing(last, isReached)
}

function matches(event: MarketEvent, query: HistoryQuery): boolean {
  const { types, product, login, operation, document } = query
  if (types !== undefined && !types.includes(event.type)) return false
  if (event.type === 'invoiced') return (document ?? event.invoice.id) === event.invoice.id
  if (event.type === 'noted') return (document ?? event.note.id) === event.note.id
  if (event.type === 'performed') {
    return (login ?? event.login) === event.login && (operation ?? event.name) === event.name
  }
  return product === undefined || product === productOf(event)
}

function productOf(event: MarketEvent): string | undefined {
  if ('product' in event) return event.product
  if (event.type === 'tradeCancelled') return event.trade.product
  if (event.type === 'fillCancelled') return event.orderAfter.product
  if ('order' in event) return event.order.product
  return event.type === 'rejected' ? event.command.product : undefined
}

function completed(stream: Stream, entry: StreamEntry & { event: MarketEvent }): HistoryEntry {
  const { position, time, event, stamp } = entry
  if (event.type !== 'performed') return { position, time, event }
  const { command } = stream.batchOf(position).commandAt(stamp)
  if (command.type !== 'operation') throw new Error(`Operation ${position} has no command.`)
  return { position, time, ...forAudit(command, event) }
}
