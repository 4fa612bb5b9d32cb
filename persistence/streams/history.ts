import type { MarketEvent } from '../../core/events.js'
import { appendDocument, isDocument } from './documents.js'
import { type FeedEvent, isFeedEvent, productCodeOf } from '../../core/feeds/recipients.js'
import type { MarketState } from '../../core/state.js'
import { FeedStreams } from './feeds.js'
import type { Stream, Streams } from './streams.js'

/** Trades and their cancellations, but for bilateral ones, which are not public. */
export const TAPE = 'tape'
/** Each entry is a `performed` event, stamped with where its command starts in the batch. */
export const AUDIT_TRAIL = 'operations'

/** Indexes the events that belong to no one agent, so that history need not scan every order. */
export class HistoryStreams {
  private readonly tape: Stream
  private readonly feeds: FeedStreams
  private readonly operations: Stream

  constructor(
    private readonly streams: Streams,
    private readonly state: Readonly<MarketState>,
  ) {
    this.feeds = new FeedStreams(streams)
    this.tape = streams.get(TAPE)
    this.operations = streams.get(AUDIT_TRAIL)
  }

  /** Refers to the event that is being recorded. For the journal's use. */
  append(event: MarketEvent): void {
    if (isFeedEvent(event)) this.appendToFeeds(event)
    else if (event.type === 'performed')
      this.operations.appendEvent(this.streams.batch.lastCommandAt)
    else if (isDocument(event)) appendDocument(this.streams, event)
  }

  private appendToFeeds(event: FeedEvent): void {
    const product = this.state.listings.get(productCodeOf(event))?.product
    if (event.type !== 'prices' && product?.clearing !== 'bilateral') this.tape.appendEvent(0)
    if (product !== undefined) this.feeds.append(event, product)
  }
}
