import type { Batch, BatchWriter, TimedEvent } from '../format/batch.js'
import { ByteReader, type ByteWriter } from '../format/bytes.js'
import { KEPT_BYTES, OWN_BYTES, readRun, RunWriter } from '../format/stream-run.js'
import { loadBatch } from '../load-batch.js'
import type { IndexPage, Store } from '../store.js'
import { StreamIndex } from './stream-index.js'

export type StreamEntry = { readonly position: number; readonly stamp: number } & (
  | (TimedEvent & { readonly bytes?: undefined })
  | { readonly bytes: Buffer; readonly event?: undefined }
)

/** What a stream holds in memory between two batches. */
export interface StreamState {
  readonly name: string
  readonly position: number
  readonly lastEntry: number
  readonly marks: readonly number[]
  readonly unstoredIndex: number[]
  readonly kept: string | undefined
}

/**
 * A numbered sequence of messages for one recipient, kept inside the journal's batches, so that
 * it commits together with the orders that caused it. Positions count from 1.
 */
export class Stream {
  /** The last position taken. */
  position = 0
  /** What `keep` was last given. */
  kept: string | undefined = undefined
  private readonly marks: number[] = []
  private readonly index: StreamIndex
  /** This batch's entries. */
  private readonly pending = new RunWriter()
  private committed = 0
  private lastEntry = 0
  private changed = false

  constructor(
    readonly name: string,
    private readonly owner: Streams,
  ) {
    this.index = new StreamIndex(name, owner.store)
  }

  /** One of a few counters that are stored with the stream. Each starts at 0. */
  mark(slot: number): number {
    return slot < this.marks.length ? this.marks[slot] : 0
  }

  setMark(slot: number, value: number): void {
    while (this.marks.length < slot) this.marks.push(0)
    this.marks[slot] = value
    this.touch()
  }

  /** Takes the next position and stores nothing under it. */
  skip(): number {
    this.touch()
    return ++this.position
  }

  /** Stores a reference to the event now being published. `stamp` is the caller's own number. */
  appendEvent(stamp: number): number {
    return this.append(stamp, this.owner.batch.lastEventAt)
  }

  /** Stores a copy of the bytes. */
  appendBytes(stamp: number, bytes: Uint8Array): number {
    const position = this.append(stamp, OWN_BYTES)
    this.pending.addBytes(bytes)
    return position
  }

  /** Stores a text that snapshots carry on, so it outlasts the archive. Append nothing else. */
  keep(text: string): void {
    this.append(0, KEPT_BYTES)
    this.pending.addBytes(Buffer.from(text))
    this.kept = text
  }

  /** Up to `limit` committed entries from that position on. Skipped positions are left out. */
  read(from: number, limit: number): StreamEntry[] {
    const entries: StreamEntry[] = []
    for (const run of this.index.runsFrom(from)) {
      if (run.batch >= this.owner.firstUnacknowledged) break
      const batch = this.owner.load(run.batch)
      const header = new ByteReader(batch.record, run.offset)
      const base = header.long()
      for (const { position, stamp, offset, bytes } of readRun(header.block(), base)) {
        if (position < from) continue
        entries.push({ position, stamp, ...(bytes ? { bytes } : batch.eventAt(offset)) })
        if (entries.length >= limit) return entries
      }
    }
    return entries
  }

  /** The batch that holds a committed entry. */
  batchOf(position: number): Batch {
    const [run] = this.index.runsFrom(position)
    return this.owner.load(run.batch)
  }

  /** The part of the index that is only in memory. With it, another thread can read the stream. */
  get unstoredIndex(): number[] {
    return this.index.recent
  }

  set unstoredIndex(runs: number[]) {
    this.index.recent = runs
  }

  /** For snapshots, between batches. */
  get state(): StreamState {
    const { name, position, lastEntry, marks, unstoredIndex, kept } = this
    return { name, position, lastEntry, marks: [...marks], unstoredIndex: [...unstoredIndex], kept }
  }

  set state({ position, lastEntry, marks, unstoredIndex, kept }: StreamState) {
    this.kept = kept
    this.position = this.committed = position
    this.lastEntry = lastEntry
    this.marks.splice(0, Infinity, ...marks)
    this.unstoredIndex = unstoredIndex
  }

  /** Writes this batch's changes. For the journal's use. */
  save(out: ByteWriter, batch: number): IndexPage | undefined {
    out.long(this.position)
    out.long(this.lastEntry)
    out.byte(this.marks.length)
    for (const mark of this.marks) out.long(mark)
    const offset = out.length
    out.long(this.committed)
    this.pending.moveTo(out)
    this.changed = false
    return this.settle(batch, offset)
  }

  /** Reads back what `save` wrote. For the journal's use. */
  restore(input: ByteReader, batch: number): IndexPage | undefined {
    this.position = input.long()
    this.lastEntry = input.long()
    for (let slot = 0, count = input.byte(); slot < count; slot++) this.marks[slot] = input.long()
    const offset = input.at
    input.long()
    this.restoreKept(input.block())
    return this.settle(batch, offset)
  }

  private restoreKept(entries: Buffer): void {
    if (entries.length === 0 || entries.readInt32LE(0) !== KEPT_BYTES) return
    for (const { bytes } of readRun(entries, 0)) this.kept = bytes?.toString()
  }

  private settle(batch: number, offset: number): IndexPage | undefined {
    const hasEntries = this.lastEntry > this.committed
    this.committed = this.position
    return hasEntries ? this.index.add({ last: this.lastEntry, batch, offset }) : undefined
  }

  private append(stamp: number, offset: number): number {
    this.pending.add(this.position - Math.max(this.lastEntry, this.committed), stamp, offset)
    return (this.lastEntry = this.skip())
  }

  private touch(): void {
    if (this.changed) return
    this.changed = true
    this.owner.changed.push(this)
  }
}

/** All the streams of a journal. Whoever changes one outside a command must request a commit. */
export class Streams {
  readonly changed: Stream[] = []
  /** The batch that is stored but waits for its quorum. No stream reads it. */
  firstUnacknowledged = Infinity
  private readonly byName = new Map<string, Stream>()
  private loaded: { number: number; batch: Batch } | undefined

  constructor(
    readonly store: Store,
    readonly batch: BatchWriter,
  ) {}

  /** The stream of that name, which is new and empty if there was none. */
  get(name: string): Stream {
    let stream = this.byName.get(name)
    if (stream === undefined) this.byName.set(name, (stream = new Stream(name, this)))
    return stream
  }

  names(): string[] {
    return [...this.byName.keys()]
  }

  /** Those that were ever written to, by name. */
  states(): StreamState[] {
    const states = this.names()
      .sort()
      .map((name) => this.get(name).state)
    return states.filter(({ position, marks }) => position > 0 || marks.length > 0)
  }

  /** Writes the changed streams into a batch, and gives the index pages that go with it. */
  save(out: ByteWriter, batch: number): IndexPage[] {
    const pages: IndexPage[] = []
    for (const stream of this.changed) {
      out.text(stream.name)
      const page = stream.save(out, batch)
      if (page !== undefined) pages.push(page)
    }
    this.changed.length = 0
    return pages
  }

  /** Reads back what `save` wrote, and gives the same index pages. */
  restore(batch: Batch, number: number): IndexPage[] {
    const pages: IndexPage[] = []
    for (const input = new ByteReader(batch.record, batch.streamsAt); !input.done;) {
      const page = this.get(input.text()).restore(input, number)
      if (page !== undefined) pages.push(page)
    }
    return pages
  }

  /** A long resend reads one large batch in many pieces, so the last one read is kept. */
  load(number: number): Batch {
    if (this.loaded?.number === number) return this.loaded.batch
    this.loaded = { number, batch: loadBatch(this.store, number) }
    return this.loaded.batch
  }
}
