import { formatPrice } from '../../core/units.js'
import * as Wire from '../wire/generated/messages.js'
import { Emitter } from './emitter.js'
import { readPhase, readTrade } from './read.js'
import type { BookLevel, BookOrder, Phase, Price, Trade } from './types.js'

export interface BookEvents {
  change: []
  trade: [trade: Trade]
  /** A trade of today no longer stands. */
  tradeCancelled: [trade: Trade]
  auction: [result: { readonly price: Price; readonly quantity: number }]
}

/** A product's book, kept up to date until it is closed. */
export interface Book<Entry = BookOrder> extends Pick<Emitter<BookEvents>, 'on'> {
  readonly product: string
  /** False while it is out of date: after a disconnect or a gap, and once closed or delisted. */
  readonly live: boolean
  readonly phase: Phase
  /** Best first. */
  readonly bids: readonly Entry[]
  readonly offers: readonly Entry[]
  /** In a closed call the lists are empty, and only `hasBids` and `hasOffers` tell anything. */
  readonly hidden: boolean
  readonly hasBids: boolean
  readonly hasOffers: boolean
  readonly tradedToday: number
  /** What an open call would trade if it closed now; null if nothing, or outside such a call. */
  readonly indicative: { readonly price: Price; readonly quantity: number } | null
  close(): void
}

interface Row<Entry> {
  readonly key: number
  readonly side: Wire.Side
  readonly price: number
  readonly entry: Entry
}

export interface View<Entry> {
  readonly code: Wire.BookView
  rows(message: Wire.BookSnapshot | Wire.BookUpdate): Row<Entry>[]
}

export const BY_ORDER: View<BookOrder> = {
  code: Wire.BookView.BOOK_VIEW_ORDERS,
  rows: ({ orders }) =>
    orders.map(({ publicId, side, price, quantity, aon }) => {
      return {
        key: publicId,
        side,
        price,
        entry: { publicId, price: formatPrice(price), quantity, aon },
      }
    }),
}

export const BY_LEVEL: View<BookLevel> = {
  code: Wire.BookView.BOOK_VIEW_LEVELS,
  rows: ({ levels }) =>
    levels.map(({ side, price, quantity, orders }) => {
      const key = 2 * price + (side === Wire.Side.SIDE_BUY ? 0 : 1)
      return { key, side, price, entry: { price: formatPrice(price), quantity, orders } }
    }),
}

export class MaintainedBook<Entry extends { readonly quantity: number }>
  extends Emitter<BookEvents>
  implements Book<Entry>
{
  live = false
  phase: Phase = 'UPC'
  tradedToday = 0
  indicative: Book['indicative'] = null
  private sequence = 0
  private closedCall: Wire.BookSnapshot | undefined
  /** In order of arrival, which a stable sort turns into time priority. */
  private readonly rows = new Map<number, Row<Entry>>()
  private sorted: { bids?: Entry[]; offers?: Entry[] } = {}

  constructor(
    readonly product: string,
    readonly view: View<Entry>,
    readonly depth: number,
    readonly close: () => void,
  ) {
    super()
  }

  get bids(): readonly Entry[] {
    return (this.sorted.bids ??= this.sort(Wire.Side.SIDE_BUY, -1))
  }

  get offers(): readonly Entry[] {
    return (this.sorted.offers ??= this.sort(Wire.Side.SIDE_SELL, 1))
  }

  get hidden(): boolean {
    return this.closedCall !== undefined
  }

  get hasBids(): boolean {
    return this.closedCall?.hasBids ?? this.bids.length > 0
  }

  get hasOffers(): boolean {
    return this.closedCall?.hasOffers ?? this.offers.length > 0
  }

  load(snapshot: Wire.BookSnapshot): void {
    this.rows.clear()
    this.indicative = null
    this.closedCall = snapshot.hidden ? snapshot : undefined
    this.live = true
    this.apply(snapshot)
    this.emit('change')
  }

  /** False at a gap. Later updates are then ignored until a snapshot comes. */
  update(update: Wire.BookUpdate): boolean {
    if (!this.live) return true
    if (update.sequence !== this.sequence + 1) {
      this.lapse()
      return false
    }
    this.apply(update)
    const { auction, trades } = update
    if (auction)
      this.emit('auction', { price: formatPrice(auction.price), quantity: auction.quantity })
    for (const trade of trades) this.emit('trade', readTrade(trade, trade.time))
    for (const trade of update.cancelledTrades) {
      this.emit('tradeCancelled', readTrade(trade, trade.time))
    }
    this.emit('change')
    return true
  }

  lapse(): void {
    if (!this.live) return
    this.live = false
    this.emit('change')
  }

  private apply(message: Wire.BookSnapshot | Wire.BookUpdate): void {
    for (const row of this.view.rows(message)) {
      if (row.entry.quantity === 0) this.rows.delete(row.key)
      else this.rows.set(row.key, row)
    }
    this.sorted = {}
    this.sequence = message.sequence
    this.phase = readPhase(message.phase)
    this.tradedToday = message.tradedToday
    if (!message.indicative) return
    const { price, quantity } = message.indicative
    this.indicative = quantity === 0 ? null : { price: formatPrice(price), quantity }
  }

  private sort(side: Wire.Side, direction: number): Entry[] {
    return [...this.rows.values()]
      .filter((row) => row.side === side)
      .sort((one, other) => direction * (one.price - other.price))
      .map(({ entry }) => entry)
  }
}
