// What the history thread works out for the API's results and feeds.
import { type FeedEvent, type TradeNews, tradeOf } from '../../core/feeds/recipients.js'
import { type EicHolder, eicFor } from '../../core/members/former-eics.js'
import type { Area } from '../../core/products/families.js'
import type { Day, Instant, Side } from '../../core/units.js'
import { marketDayAt, marketDayOn } from '../../proto/madrid-time.js'
import { type CcpEntry, ccpEntry } from '../../proto/reports/ccp.js'
import { type Movement, SIDES } from '../../proto/reports/movement.js'
import { type EicLookup, Netting, type Notification } from '../../proto/reports/notifications.js'
import {
  type Grouping,
  type ResultEntry,
  resultEntry,
  type ResultTotal,
  ResultTotals,
} from '../../proto/reports/results.js'
import { BatchWriter } from '../format/batch.js'
import { positionAt } from '../history/read-page.js'
import type { Store } from '../store.js'
import { type Stream, Streams } from '../streams/streams.js'
import { deliveryIn } from '../streams/feeds.js'
import type { Days } from './reader.js'

const CHUNK = 500

export type Eics = ReadonlyMap<string, EicHolder>

interface Source {
  readonly stream: Stream
  readonly last: number
}

interface Entry<Event> {
  readonly position: number
  readonly stamp: number
  readonly event: Event
  readonly time: Instant
  readonly day: Day
}

interface Page {
  readonly after: number
  readonly limit: number
}

interface AreaDay {
  readonly area: Area
  readonly day: Day
}

function* entries<Event extends FeedEvent = TradeNews>(
  { stream, last }: Source,
  from = 1,
  to = last,
): Generator<Entry<Event>> {
  const end = Math.min(to, last)
  for (let next = from; next <= end; next += CHUNK) {
    for (const entry of stream.read(next, Math.min(CHUNK, end - next + 1))) {
      if (entry.event === undefined)
        throw new Error(`${stream.name} holds something other than events.`)
      const { position, stamp, event, time } = entry
      yield { position, stamp, event: event as Event, time, day: marketDayAt(time).day }
    }
  }
}

function* tradedOn(
  source: Source,
  { from, to }: Days,
  after = 0,
): Generator<Entry<TradeNews> & Movement> {
  const first = positionAt(source.stream, marketDayOn(from).start, source.last)
  for (const entry of entries(source, Math.max(first, after + 1))) {
    if (entry.day > to) return
    yield { ...entry, delivery: deliveryIn(entry.stamp) }
  }
}

/** As far as they concern that one day. */
function* deliveredOn(
  source: Source,
  { area, day }: AreaDay,
): Generator<Entry<TradeNews> & Movement> {
  const delivery = { area, firstDelivery: day, lastDelivery: day }
  for (const entry of entries(source)) yield { ...entry, delivery }
}

function sidesOf(agent: string, { event }: Movement): Side[] {
  return SIDES.filter((side) => tradeOf(event)[side].agent === agent)
}

function lookupIn(eics: Eics): EicLookup {
  return (agent, trade) => eicFor(eics.get(agent) ?? { eic: '', formerEics: [] }, trade)
}

const QUERIES = {
  results(
    [spot]: Source[],
    input: Days & Page & { agent: string },
  ): { entries: ResultEntry[]; next: number | null } {
    const found: ResultEntry[] = []
    for (const movement of tradedOn(spot, input, input.after)) {
      const sides = sidesOf(input.agent, movement)
      if (sides.length > 0 && found.length >= input.limit)
        return { entries: found, next: movement.position - 1 }
      for (const side of sides) found.push(resultEntry(movement, side))
    }
    return { entries: found, next: null }
  },

  /** By delivery day, each source is the stream of one of `deliveries`. */
  totals(
    sources: Source[],
    input: Days & { agent: string; by: Grouping; deliveries: AreaDay[] },
  ): ResultTotal[] {
    const totals = new ResultTotals(input.by, input.from, input.to)
    for (const [index, source] of sources.entries()) {
      const movements =
        input.by === 'delivery_day'
          ? deliveredOn(source, input.deliveries[index])
          : tradedOn(source, input)
      for (const movement of movements) {
        for (const side of sidesOf(input.agent, movement)) totals.add(movement, side)
      }
    }
    return totals.list()
  },

  /** The delivery days that a page of an area's feed touches. */
  changedDays([feed]: Source[], { after, limit }: Page): { sequence: number; days: Day[] } {
    const days = new Set<Day>()
    let sequence = after
    for (const { position, stamp } of entries(feed, after + 1, after + limit)) {
      const { firstDelivery, lastDelivery } = deliveryIn(stamp)
      for (let day = firstDelivery; day <= lastDelivery; day++) days.add(day)
      sequence = position
    }
    return { sequence, days: [...days].sort((first, second) => first - second) }
  },

  /** As they stood at `sequence` of the area's feed. */
  notifications(
    sources: Source[],
    input: { deliveries: AreaDay[]; sequence: number; eics: Eics },
  ): Notification[] {
    const eicOf = lookupIn(input.eics)
    return input.deliveries.flatMap((delivery, index) => {
      const netting = new Netting(delivery.area, delivery.day)
      for (const movement of deliveredOn(sources[index], delivery)) {
        if (movement.stamp > input.sequence) break
        netting.add(movement, eicOf)
      }
      return netting.list()
    })
  },

  ccp(
    [feed]: Source[],
    { after, limit, eics }: Page & { eics: Eics },
  ): (CcpEntry & { sequence: number })[] {
    return Array.from(entries<FeedEvent>(feed, after + 1, after + limit), (entry) => ({
      sequence: entry.position,
      ...ccpEntry({ ...entry, delivery: deliveryIn(entry.stamp) }, lookupIn(eics)),
    }))
  },
}

export type QueryName = keyof typeof QUERIES
export type QueryInput<Name extends QueryName> = Parameters<(typeof QUERIES)[Name]>[1]
export type QueryOutput<Name extends QueryName> = ReturnType<(typeof QUERIES)[Name]>

/** A query, with how far each of its streams had got. */
export interface ReportJob {
  readonly name: QueryName
  readonly input: unknown
  readonly sources: readonly { name: string; last: number; unstoredIndex: number[] }[]
}

export function runQuery(store: Store, job: ReportJob): unknown {
  const streams = new Streams(store, new BatchWriter())
  const sources = job.sources.map(({ name, last, unstoredIndex }) => {
    const stream = streams.get(name)
    stream.unstoredIndex = unstoredIndex
    return { stream, last }
  })
  return (QUERIES[job.name] as (sources: Source[], input: unknown) => unknown)(sources, job.input)
}
