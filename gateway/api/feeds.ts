// What the routes of results and feeds share.
import { z } from 'zod'
import type { Acknowledgement } from '../../core/feeds/acknowledgements.js'
import { type Area, AREAS } from '../../core/products/families.js'
import type { Day } from '../../core/units.js'
import type { Eics } from '../../persistence/reports/queries.js'
import type { Days } from '../../persistence/reports/reader.js'
import { limit, MOST_A_PAGE } from './paging.js'
import { errorOf } from './refusal.js'
import type { Call } from './route.js'
import { day, time } from './values.js'

const MOST_DAYS = 31

export const dayRange = {
  from: day,
  to: day.describe(`included; at most ${MOST_DAYS} days in all`),
}

export const feedPaging = {
  after: z
    .int()
    .min(0)
    .optional()
    .describe('a sequence number; the last one acknowledged if left out'),
  limit: limit(MOST_A_PAGE),
}

export const feedStanding = {
  sequence: z.int().describe('how far this page goes: acknowledge it, or give it as after'),
  last: z.int().describe('where the feed ended when it was asked'),
  acknowledged: z.int(),
}

export const acknowledgedSequence = z.int().min(0).describe('everything up to it has been received')
export const acknowledgement = z.object({ sequence: z.int(), login: z.string(), time })

export function checkDays({ from, to }: Days): void {
  if (to >= from && to - from < MOST_DAYS) return
  const message = `to: give a day from "from" on, and at most ${MOST_DAYS} days in all.`
  throw errorOf({ reason: 'bad_request', message, field: 'to' })
}

export function everyDelivery({ from, to }: Days): { area: Area; day: Day }[] {
  const days = Array.from({ length: to - from + 1 }, (_, index) => from + index)
  return days.flatMap((day) => AREAS.map((area) => ({ area, day })))
}

export function eicsOf({ state }: Call): Eics {
  return new Map(
    [...state.agents].map(([name, { eic, formerEics }]) => [name, { eic, formerEics }]),
  )
}

/** A receiver that is ahead of the feed would skip entries unawares, so it is refused. */
export function standingOf(
  call: Call,
  feed: string,
  asked: number | undefined,
): { after: number; last: number; acknowledged: number } {
  const last = call.services.journal.streams.get(feed).position
  const acknowledged = call.state.acknowledgements.get(feed)?.sequence ?? 0
  const after = asked ?? acknowledged
  if (after <= last) return { after, last, acknowledged }
  throw errorOf({
    reason: 'bad_request',
    message: `after: the feed ends at ${last}.`,
    field: 'after',
  })
}

export function acknowledge(call: Call, feed: string, sequence: number): Acknowledgement {
  const last = call.services.journal.streams.get(feed).position
  return call.perform('acknowledgeFeed', { feed, sequence, last })
}
