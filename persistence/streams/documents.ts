import type { InvoicedEvent } from '../../core/clearing/invoices.js'
import type { NotedEvent } from '../../core/clearing/note.js'
import type { MarketEvent } from '../../core/events.js'
import type { Streams } from './streams.js'

export type DocumentEvent = InvoicedEvent | NotedEvent

export type Format = 'xsig' | 'html'

export function formatsOf({ type }: DocumentEvent): Format[] {
  return type === 'invoiced' ? ['xsig', 'html'] : ['html']
}

export function isDocument(event: MarketEvent): event is DocumentEvent {
  return event.type === 'invoiced' || event.type === 'noted'
}

/** The name of the stream of one agent's invoices and notes, or of everyone's. */
export function documentStream(agent?: string): string {
  return agent === undefined ? 'documents' : `documents/${agent}`
}

/** Refers to the event that is being recorded. For the journal's use. */
export function appendDocument(streams: Streams, event: DocumentEvent): void {
  const { agent } = event.type === 'invoiced' ? event.invoice : event.note
  streams.get(documentStream()).appendEvent(0)
  streams.get(documentStream(agent)).appendEvent(0)
}
