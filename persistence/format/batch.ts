import { crc32 } from 'node:zlib'
import type { Command } from '../../core/commands.js'
import type { MarketEvent } from '../../core/events.js'
import { RULES_VERSION } from '../../core/market.js'
import type { Instant } from '../../core/units.js'
import { ByteReader, ByteWriter } from './bytes.js'
import { EVENT_FORMS, JSON_FORM } from './codes.js'
import { CommandWriter, readCommand } from './command-codec.js'
import { EventWriter, readEvent } from './event-codec.js'

// A batch is one record: a header, its commands and events in order, and then its streams.
// docs/storage.md has the layout.
const FORMAT_VERSION = 1

const FORMAT_AT = 0
const CHECKSUM_AT = 4
const RULES_AT = 8
const STREAMS_AT = 12
const HEADER_SIZE = 16

const COMMAND = 0
const EVENT = 1
/** An entry begins with its length and its kind. */
const TIME_IN_ENTRY = 5

export interface TimedEvent {
  readonly event: MarketEvent
  readonly time: Instant
}

export interface TimedCommand {
  readonly command: Command
  readonly time: Instant
}

/** Chained, so that a record also fails if one before it is missing, moved or replaced. */
function checksumOf(record: Buffer, previous: number): number {
  return crc32(record.subarray(RULES_AT), previous)
}

/** Builds one batch after another in a reused buffer. */
export class BatchWriter {
  readonly out = new ByteWriter(1 << 16)
  /** Where the latest event starts, for streams to refer to. */
  lastEventAt = 0
  lastCommandAt = 0
  private readonly commands = new CommandWriter(this.out)
  private readonly events = new EventWriter(this.out)

  constructor() {
    this.reset()
  }

  get isEmpty(): boolean {
    return this.out.length === HEADER_SIZE
  }

  /** The commands and events so far. */
  get entries(): Buffer {
    return this.out.written.subarray(HEADER_SIZE)
  }

  reset(): void {
    this.out.length = HEADER_SIZE
    this.commands.owners.startBatch()
    this.events.owners.startBatch()
    this.events.parties.startBatch()
  }

  command(command: Command, time: Instant): void {
    const at = (this.lastCommandAt = this.beginEntry(COMMAND, time))
    this.commands.write(command)
    this.out.patchInt(at, this.out.length - at)
  }

  event(event: MarketEvent, time: Instant): void {
    const at = (this.lastEventAt = this.beginEntry(EVENT, time))
    this.events.write(event)
    this.out.patchInt(at, this.out.length - at)
  }

  /** Completes the record, which is valid until the next write. */
  finish(writeStreams: (out: ByteWriter) => void, previousChecksum: number): Batch {
    const { out } = this
    out.patchInt(FORMAT_AT, FORMAT_VERSION)
    out.patchInt(RULES_AT, RULES_VERSION)
    out.patchInt(STREAMS_AT, out.length)
    writeStreams(out)
    const record = out.written
    out.patchInt(CHECKSUM_AT, checksumOf(record, previousChecksum))
    return new Batch(record)
  }

  private beginEntry(kind: number, time: Instant): number {
    const at = this.out.length
    this.out.int(0)
    this.out.byte(kind)
    this.out.long(time)
    return at
  }
}

/** Reads a stored batch. */
export class Batch {
  constructor(readonly record: Buffer) {}

  get checksum(): number {
    return this.record.readUInt32LE(CHECKSUM_AT)
  }

  get rules(): number {
    return this.record.readInt32LE(RULES_AT)
  }

  get entries(): Buffer {
    return this.record.subarray(HEADER_SIZE, this.streamsAt)
  }

  get streamsAt(): number {
    return this.record.readInt32LE(STREAMS_AT)
  }

  /** Why this record cannot follow the one with that checksum, if it cannot. */
  fault(previousChecksum: number): string | undefined {
    const { record } = this
    if (record.length < HEADER_SIZE) return 'is cut short'
    const format = record.readInt32LE(FORMAT_AT)
    if (format !== FORMAT_VERSION) {
      return `has format ${format}, and this version of Cierzo reads format ${FORMAT_VERSION}`
    }
    if (this.checksum !== checksumOf(record, previousChecksum)) return 'fails its checksum'
    const rules = record.readInt32LE(RULES_AT)
    return rules > RULES_VERSION ? `was written under newer rules, version ${rules}` : undefined
  }

  /** The first command or event that those entries have otherwise, counting from 1. */
  firstEntryUnlike(others: Buffer): number | undefined {
    const { entries } = this
    if (entries.equals(others)) return undefined
    let number = 1
    for (let at = 0; at < entries.length; number++) {
      const end = at + entries.readInt32LE(at)
      if (!entries.subarray(at, end).equals(others.subarray(at, end))) break
      at = end
    }
    return number
  }

  *commands(): Generator<TimedCommand> {
    for (const input of this.entriesOfKind(COMMAND)) {
      yield { time: input.long(), command: readCommand(input) }
    }
  }

  *events(): Generator<TimedEvent> {
    for (const input of this.entriesOfKind(EVENT)) {
      yield { time: input.long(), event: readEvent(input) }
    }
  }

  /** Commands and events as they came, but for the orders and cancels, which their events tell. */
  *timeline(withOrderEvents: () => boolean): Generator<TimedCommand | TimedEvent> {
    const input = new ByteReader(this.record, HEADER_SIZE)
    for (const end = this.streamsAt; input.at < end;) {
      const next = input.at + input.int()
      const kind = input.byte()
      const time = input.long()
      const form = this.record[input.at]
      const isJson = form === JSON_FORM
      if (kind === COMMAND && isJson) yield { time, command: readCommand(input) }
      if (kind === EVENT && (isJson || form === EVENT_FORMS.trade || withOrderEvents()))
        yield { time, event: readEvent(input) }
      input.at = next
    }
  }

  commandAt(offset: number): TimedCommand {
    const input = new ByteReader(this.record, offset + TIME_IN_ENTRY)
    return { time: input.long(), command: readCommand(input) }
  }

  eventAt(offset: number): TimedEvent {
    const input = new ByteReader(this.record, offset + TIME_IN_ENTRY)
    return { time: input.long(), event: readEvent(input) }
  }

  private *entriesOfKind(kind: number): Generator<ByteReader> {
    const input = new ByteReader(this.record, HEADER_SIZE)
    for (const end = this.streamsAt; input.at < end;) {
      const next = input.at + input.int()
      if (input.byte() === kind) yield input
      input.at = next
    }
  }
}
