import type { TradeRecord } from '../../core/corrections/cancel-trade.js'
import type { Stream, StreamEntry, Streams } from './streams.js'

/** A trade's event, and then its two fills. */
const ENTRIES = 3

/** Every trade of the market, by its number. Only committed trades can be read. */
export class TradeStream {
  private readonly stream: Stream

  constructor(streams: Streams) {
    this.stream = streams.get('trades')
  }

  find(trade: number): TradeRecord | undefined {
    return this.read(trade, 1).at(0)
  }

  /** Up to `limit` trades, from that number on. */
  read(from: number, limit: number): TradeRecord[] {
    if (from < 1 || limit < 1) return []
    const entries = this.stream.read((from - 1) * ENTRIES + 1, limit * ENTRIES)
    const records: TradeRecord[] = []
    for (let at = 0; at < entries.length; at += ENTRIES) {
      records.push(recordOf(entries.slice(at, at + ENTRIES)))
    }
    return records
  }

  /** Refers to the `trade` or `filled` event that is being recorded. For the journal's use. */
  append(): void {
    this.stream.appendEvent(0)
  }
}

function recordOf([first, { event: buy }, { event: sell }]: StreamEntry[]): TradeRecord {
  if (
    first.bytes ||
    first.event.type !== 'trade' ||
    buy?.type !== 'filled' ||
    sell?.type !== 'filled'
  ) {
    throw new Error(`Entry ${first.position} of the trades is not a trade with its two fills.`)
  }
  return { trade: first.event, time: first.time, fills: [buy, sell] }
}
