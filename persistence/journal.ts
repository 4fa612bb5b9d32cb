import type { Command } from '../core/commands.js'
import { isPrivate, type MarketEvent } from '../core/events.js'
import { Market } from '../core/market.js'
import type { BatchJournal } from '../core/sequencer.js'
import type { Instant } from '../core/units.js'
import { AgentStreams } from './agent-streams.js'
import { type Batch, BatchWriter } from './format/batch.js'
import { HistoryStreams } from './history/streams.js'
import { PublicationStreams } from './publication-streams.js'
import type { IndexPage, Store } from './store.js'
import { Streams } from './streams.js'
import { TradeStream } from './trade-stream.js'

/** The record of everything that happened: commands, events and streams, one record a batch. */
export class Journal implements BatchJournal {
  readonly streams: Streams
  readonly agentStreams: AgentStreams
  readonly publications: PublicationStreams
  readonly trades: TradeStream
  private readonly historyStreams: HistoryStreams
  private readonly writer = new BatchWriter()
  private lastBatch = 0
  private checksum = 0

  private constructor(private readonly store: Store) {
    this.streams = new Streams(store, this.writer)
    this.historyStreams = new HistoryStreams(this.streams)
    this.agentStreams = new AgentStreams(this.streams)
    this.publications = new PublicationStreams(this.streams)
    this.trades = new TradeStream(this.streams)
  }

  /**
   * Rebuilds the market and the streams from what is stored. It throws, naming the batch, if a
   * record is damaged or if its commands do not give exactly its stored events again.
   */
  static recover(store: Store): { journal: Journal; market: Market } {
    const journal = new Journal(store)
    const market = new Market()
    market.listen((event, time) => journal.writer.event(event, time))
    for (const last = store.lastBatchNumber(); journal.lastBatch < last;) {
      const number = ++journal.lastBatch
      const batch = journal.streams.load(number)
      const fault = batch.fault(journal.checksum) ?? journal.replay(batch, market)
      if (fault !== undefined) throw new Error(`Batch ${number} of the journal ${fault}.`)
      journal.streams.restore(batch, number)
      journal.checksum = batch.checksum
    }
    return { journal, market }
  }

  get isEmpty(): boolean {
    return this.lastBatch === 0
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

  commit(): undefined {
    if (this.writer.isEmpty && this.streams.changed.length === 0) return
    const number = this.lastBatch + 1
    let pages: IndexPage[] = []
    const batch = this.writer.finish(
      (out) => (pages = this.streams.save(out, number)),
      this.checksum,
    )
    this.store.append(number, batch.record, pages)
    this.lastBatch = number
    this.checksum = batch.checksum
    this.writer.reset()
  }

  private replay(batch: Batch, market: Market): string | undefined {
    for (const { command, time } of batch.commands()) {
      this.recordCommand(command, time)
      market.apply(command, time)
    }
    const same = this.writer.entries.equals(batch.entries)
    this.writer.reset()
    return same ? undefined : 'holds other events than its commands give'
  }
}
