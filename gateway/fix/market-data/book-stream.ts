import * as Tag from '../../../proto/fix/tags.js'
import type { BookSnapshot, BookSubscriber, BookUpdate } from '../../feed/model.js'
import { MsgType } from '../codes.js'
import { type BookEncoder, encoderFor } from './book-messages.js'
import { EntryType } from './codes.js'
import type { MarketData } from './market-data.js'

export interface StreamTerms {
  readonly id: string
  readonly entryTypes: readonly string[]
  /** Whether a change to the book is sent as a whole new snapshot. */
  readonly fullRefresh: boolean
}

const isOfBook = (type: string): boolean => type === EntryType.buy || type === EntryType.sell

/** Sends one product of one MarketDataRequest. */
export class BookStream implements BookSubscriber {
  private readonly snapshots: BookEncoder
  private readonly updates: BookEncoder
  private sinceSnapshot = 0

  constructor(
    private readonly output: MarketData,
    private readonly terms: StreamTerms,
    readonly onDelisted: () => void,
  ) {
    const { entryTypes, fullRefresh } = terms
    this.snapshots = encoderFor(entryTypes)
    this.updates = encoderFor(entryTypes.filter((type) => !(fullRefresh && isOfBook(type))))
  }

  onSnapshot(snapshot: BookSnapshot): void {
    this.sinceSnapshot = 0
    this.output.send(MsgType.MarketDataSnapshotFullRefresh, (writer) => {
      const { count, bytes } = this.snapshots.snapshot(snapshot)
      writer.text(Tag.MDReqID, this.terms.id).text(Tag.Symbol, snapshot.topic.product)
      writer.integer(Tag.NoMDEntries, count).raw(bytes)
    })
  }

  onUpdate(update: BookUpdate, snapshot: () => BookSnapshot): void {
    const { count, bytes } = this.updates.update(update)
    if (count > 0) {
      this.output.send(MsgType.MarketDataIncrementalRefresh, (writer) => {
        writer.text(Tag.MDReqID, this.terms.id).integer(Tag.NoMDEntries, count).raw(bytes)
        // FIX 4.4 has no RptSeq. Text ends an entry, so it can follow the bytes that all share.
        writer.integer(Tag.Text, ++this.sinceSnapshot)
      })
    }
    if (this.terms.fullRefresh && update.changes.length > 0) this.onSnapshot(snapshot())
  }
}
