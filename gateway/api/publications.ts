// What the routes of published prices, indices and market makers' reports share.
import { z } from 'zod'
import type { PublicationEvent } from '../../core/prices/events.js'
import type { DayStream } from '../../persistence/streams/publications.js'
import { cursor } from './paging.js'
import { errorOf } from './refusal.js'
import type { Call } from './route.js'
import { day } from './values.js'

export const publicationDays = {
  from: day.optional().describe('the first day; today if left out'),
  to: day.optional().describe('the last day; the same as from if left out'),
  cursor,
}

export const revision = z.int().describe('1, and one more with each correction')

export function readPublications<Event extends PublicationEvent>(
  { state }: Call,
  stream: DayStream<Event>,
  input: z.output<z.ZodObject<typeof publicationDays>>,
): { events: Event[]; next: number | null; more: boolean } {
  const { from = Math.min(input.to ?? Infinity, state.day), to = from, cursor } = input
  if (to < from) {
    const message = 'The last day is before the first.'
    throw errorOf({ reason: 'bad_request', message, field: 'to' })
  }
  const { events, next } = stream.page({ from, to, cursor })
  return { events, next, more: next !== null }
}
