import { firstPassing } from '../../core/bisect.js'
import type { FillCancelledEvent } from '../../core/corrections/events.js'
import { type FilledEvent, isPrivate, type PrivateEvent } from '../../core/events.js'
import type { Instant } from '../../core/units.js'
import type { Stream, StreamEntry, Streams } from './streams.js'

export interface Recorded<Event> {
  /** Counts from 1 without gaps. Among all of an agent's events, it is the event's `sequence`. */
  readonly position: number
  readonly event: Event
  readonly time: Instant
}

/** One of an agent's streams. Only committed entries can be read, and a read costs its length. */
export class EventStream<Event extends PrivateEvent> {
  constructor(private readonly stream: Stream) {}

  /** The last position taken, which may still be in the open batch. */
  get position(): number {
    return this.stream.position
  }

  read(from: number, limit: number): Recorded<Event>[] {
    return this.stream.read(from, limit).map((entry) => this.recorded(entry))
  }

  /** The position of the first entry at or after that market time. */
  positionAt(time: Instant): number {
    // An entry that cannot be read yet is in the open batch, so it is as late as any.
    const timeAt = (position: number): Instant => this.read(position, 1).at(0)?.time ?? Infinity
    return 1 + firstPassing(this.position, (index) => timeAt(index + 1) >= time)
  }

  /** Refers to the event that is being recorded. For the journal's use. */
  append(): void {
    this.stream.appendEvent(0)
  }

  private recorded(entry: StreamEntry): Recorded<Event> {
    if (entry.event === undefined || !isPrivate(entry.event)) {
      throw new Error(`Entry ${entry.position} of ${this.stream.name} is not an agent's event.`)
    }
    return { position: entry.position, event: entry.event as Event, time: entry.time }
  }
}

export interface AgentHistory {
  /** Everything that concerns the agent, for resuming and for drop copies. */
  readonly events: EventStream<PrivateEvent>
  /** Its fills, and their cancellations. */
  readonly fills: EventStream<FilledEvent | FillCancelledEvent>
}

/** Every agent's history, kept by the journal whichever gateway the agent uses. */
export class AgentStreams {
  private readonly byAgent = new Map<string, AgentHistory>()

  constructor(private readonly streams: Streams) {}

  of(agent: string): AgentHistory {
    let history = this.byAgent.get(agent)
    if (history === undefined) {
      history = {
        events: new EventStream(this.streams.get(`events/${agent}`)),
        fills: new EventStream(this.streams.get(`fills/${agent}`)),
      }
      this.byAgent.set(agent, history)
    }
    return history
  }

  /** For the journal's use. */
  append(event: PrivateEvent): void {
    if (event.sequence === 0) return
    const { events, fills } = this.of(event.agent)
    events.append()
    if (event.type === 'filled' || event.type === 'fillCancelled') fills.append()
  }
}
