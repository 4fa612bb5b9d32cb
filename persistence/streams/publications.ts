import { firstPassing } from '../../core/bisect.js'
import type { MarketEvent } from '../../core/events.js'
import type {
  IndexEvent,
  MakerEvent,
  PricesEvent,
  PublicationEvent,
} from '../../core/prices/events.js'
import type { Day } from '../../core/units.js'
import type { Stream, Streams } from './streams.js'

/** How many entries one page looks at, however few of them are wanted. */
const PAGE = 1000

export interface DayQuery {
  readonly from: Day
  readonly to: Day
  /** The `next` of the page before. */
  readonly cursor?: number | undefined
}

/** Publications in order of day. Only committed ones can be read. */
export class DayStream<Event extends PublicationEvent> {
  constructor(private readonly stream: Stream) {}

  /** For the journal's use. */
  append({ day }: Event): void {
    this.stream.appendEvent(day)
  }

  page({ from, to, cursor = 1 }: DayQuery): { events: Event[]; next: number | null } {
    const start = Math.max(cursor, this.positionOf(from))
    const end = this.positionOf(to + 1)
    const count = Math.min(PAGE, end - start)
    const entries = count > 0 ? this.stream.read(start, count) : []
    const next = start + PAGE < end ? start + PAGE : null
    return { events: entries.map(({ event }) => event as Event), next }
  }

  private positionOf(day: Day): number {
    const { stream } = this
    const dayAt = (position: number): Day => stream.read(position, 1).at(0)?.stamp ?? Infinity
    return 1 + firstPassing(stream.position, (index) => dayAt(index + 1) >= day)
  }
}

/** Every price, index and market maker's report that was ever published. */
export class PublicationStreams {
  constructor(private readonly streams: Streams) {}

  get prices(): DayStream<PricesEvent> {
    return new DayStream(this.streams.get('prices'))
  }

  get indices(): DayStream<IndexEvent> {
    return new DayStream(this.streams.get('indices'))
  }

  /** Of one agent, or of all. */
  makerReports(agent?: string): DayStream<MakerEvent> {
    return new DayStream(this.streams.get(agent === undefined ? 'makers' : `makers/${agent}`))
  }

  /** For the journal's use. */
  append(event: MarketEvent): void {
    if (event.type === 'prices') this.prices.append(event)
    else if (event.type === 'index') this.indices.append(event)
    else if (event.type === 'marketMaking') {
      this.makerReports().append(event)
      this.makerReports(event.agent).append(event)
    }
  }
}
