import type { Command } from '../core/commands.js'
import { isPrivate, type MarketEvent } from '../core/events.js'
import { Market, RULES_VERSION } from '../core/market.js'
import type { BatchJournal, Participant } from '../core/sequencer.js'
import type { Instant } from '../core/units.js'
import { AgentStreams } from './streams/agents.js'
import { Batch, BatchWriter } from './format/batch.js'
import { HistoryStreams } from './streams/history.js'
import { PublicationStreams } from './streams/publications.js'
import type { Head } from './replication/entry.js'
import type { IndexPage, Store } from './store.js'
import { Streams, type StreamState } from './streams/streams.js'
import { TradeStream } from './streams/trades.js'

/** How much may gather behind a batch that waits for its quorum before input is held back. */
const MOST_WAITING_BYTES = 8 * 1024 * 1024

/** Takes each batch to other machines. It is given one at a time. */
export interface Replicator {
  /** Whether the batch in hand has gone unanswered. */
  readonly isStalled: boolean
  /** Resolves once a quorum has the record, which is valid only during the call. */
  replicate(record: Buffer, head: Head): Promise<void>
  /** Resolves once it is certain that no other node had taken over before the call. */
  confirm(): Promise<void>
}

/** Where a journal stood just after one batch. */
export interface Checkpoint {
  readonly batch: number
  /** That batch's own, which ties a snapshot to its journal. */
  readonly checksum: number
  readonly streams: readonly StreamState[]
}

export interface Recovery {
  /** A decoded snapshot. */
  readonly from?: (Checkpoint & { readonly market: Market }) | undefined
  /** The last batch to replay, if not the store's last. */
  readonly upTo?: number | undefined
}

function olderRulesFault({ rules }: Batch): string {
  return (
    `was written under rules version ${rules}, and does not replay the same under version ` +
    `${RULES_VERSION}. Start the release that wrote it and stop it cleanly, which leaves a snapshot`
  )
}

/** The record of everything that happened: commands, events and streams, one record a batch. */
export class Journal implements BatchJournal {
  readonly streams: Streams
  readonly agentStreams: AgentStreams
  readonly publications: PublicationStreams
  readonly trades: TradeStream
  /** The size of the batches replayed or stored since it was opened. */
  bytesHandled = 0
  private readonly historyStreams: HistoryStreams
  private readonly writer = new BatchWriter()
  private lastBatch = 0
  private checksum = 0
  private replicator: Replicator | undefined

  private constructor(
    private readonly store: Store,
    market: Market,
  ) {
    this.streams = new Streams(store, this.writer)
    this.historyStreams = new HistoryStreams(this.streams, market.view)
    this.agentStreams = new AgentStreams(this.streams)
    this.publications = new PublicationStreams(this.streams)
    this.trades = new TradeStream(this.streams)
  }

  /**
   * Rebuilds the market and the streams from a snapshot, or from nothing, and the batches after it.
   * It throws, naming the batch, if a record is damaged or if its commands do not give exactly its
   * stored events again.
   */
  static recover(
    store: Store,
    { from, upTo }: Recovery = {},
  ): { journal: Journal; market: Market } {
    const market = from?.market ?? new Market()
    const journal = new Journal(store, market)
    if (from !== undefined) journal.resume(from)
    market.listen((event, time) => journal.writer.event(event, time))
    journal.replayUpTo(upTo ?? store.lastBatchNumber(), market)
    return { journal, market }
  }

  /** Goes on with a recovery that stopped short. Nothing may have listened to the market since. */
  replayUpTo(last: number, market: Market, onPage?: (page: IndexPage) => void): void {
    while (this.lastBatch < last) {
      const number = ++this.lastBatch
      const batch = this.streams.load(number)
      const fault = batch.fault(this.checksum) ?? this.replay(batch, market)
      if (fault !== undefined) throw new Error(`Batch ${number} of the journal ${fault}.`)
      for (const page of this.streams.restore(batch, number)) onPage?.(page)
      this.checksum = batch.checksum
    }
  }

  checkpoint(): Checkpoint {
    if (!this.writer.isEmpty || this.streams.changed.length > 0) {
      throw new Error('A snapshot cannot be taken while a batch is open.')
    }
    return { batch: this.lastBatch, checksum: this.checksum, streams: this.streams.states() }
  }

  get isEmpty(): boolean {
    return this.lastBatch === 0
  }

  get head(): Head {
    return { batch: this.lastBatch, checksum: this.checksum }
  }

  /** The last batch that can never be taken back. In a cluster, one more may be on disk. */
  get lastAcknowledged(): number {
    return Math.min(this.lastBatch, this.streams.firstUnacknowledged - 1)
  }

  get isCongested(): boolean {
    if (this.replicator === undefined) return false
    return this.replicator.isStalled || this.writer.out.length > MOST_WAITING_BYTES
  }

  /** From now on a commit also waits for a quorum. */
  replicateTo(replicator: Replicator): void {
    this.replicator = replicator
  }

  recordCommand(command: Command, time: Instant): void {
    this.writer.command(command, time)
  }

  recordEvent(event: MarketEvent, time: Instant): void {
    this.writer.event(event, time)
    if (isPrivate(event)) this.agentStreams.append(event)
    else this.historyStreams.append(event)
    this.publications.append(event)
    if (event.type === 'trade' || event.type === 'filled') this.trades.append()
  }

  commit(): Promise<void> | undefined {
    // Even with nothing to store, answers are waiting, and a deposed primary's would be stale.
    if (this.writer.isEmpty && this.streams.changed.length === 0) return this.replicator?.confirm()
    const number = this.lastBatch + 1
    let pages: IndexPage[] = []
    const batch = this.writer.finish(
      (out) => (pages = this.streams.save(out, number)),
      this.checksum,
    )
    this.store.append(number, batch.record, pages)
    this.bytesHandled += batch.record.length
    this.lastBatch = number
    this.checksum = batch.checksum
    this.writer.reset()
    return this.replicator && this.replicate(this.replicator, batch.record)
  }

  /**
   * Checks, applies and stores the primary's next batch. It takes the market's events for itself,
   * and passes them to the participants. If it throws, the market can no longer be used.
   */
  applyBatch(record: Buffer, market: Market, participants: readonly Participant[] = []): void {
    const number = this.lastBatch + 1
    const batch = new Batch(record)
    market.listen((event, time) => {
      this.writer.event(event, time)
      for (const participant of participants) participant.onEvent(event, time)
    })
    const fault = batch.fault(this.checksum) ?? this.replay(batch, market)
    if (fault !== undefined) throw new Error(`Batch ${number} from the primary ${fault}.`)
    this.store.append(number, record, this.streams.restore(batch, number))
    this.lastBatch = number
    this.checksum = batch.checksum
    for (const participant of participants) participant.seal()
    for (const participant of participants) participant.release()
  }

  private async replicate(replicator: Replicator, record: Buffer): Promise<void> {
    this.streams.firstUnacknowledged = this.lastBatch
    await replicator.replicate(record, this.head)
    this.streams.firstUnacknowledged = Infinity
  }

  private resume({ batch, checksum, streams }: Checkpoint): void {
    if (batch > 0 && this.streams.load(batch).checksum !== checksum) {
      throw new Error(`The snapshot of batch ${batch} is of another journal.`)
    }
    for (const state of streams) this.streams.get(state.name).state = state
    this.lastBatch = batch
    this.checksum = checksum
  }

  /** A batch of an earlier release is as good as any, if today's rules give the same events. */
  private replay(batch: Batch, market: Market): string | undefined {
    for (const { command, time } of batch.commands()) {
      this.recordCommand(command, time)
      market.apply(command, time)
    }
    const differing = batch.firstEntryUnlike(this.writer.entries)
    this.writer.reset()
    this.bytesHandled += batch.record.length
    if (differing === undefined) return undefined
    if (batch.rules < RULES_VERSION) return olderRulesFault(batch)
    return `holds other events than its commands give, from its entry ${differing}`
  }
}
