import { formatScaled, type Price } from '../../../core/units.js'
import * as Tag from '../../../proto/fix/tags.js'
import type { FixWriter } from '../../../proto/fix/writer.js'
import type { BookSnapshot } from '../../feed/model.js'
import { EntryType } from './codes.js'

/** Adds a closed session's figures to a snapshot. `begin` starts an entry if its type is wanted. */
export function writePublished(
  writer: FixWriter,
  { prices, index }: BookSnapshot,
  begin: (type: string) => boolean,
): void {
  const write = (type: string, price: Price | null, volume?: number, text = ''): void => {
    if (price === null || !begin(type)) return
    writer.price(Tag.MDEntryPx, price)
    if (volume !== undefined) writer.integer(Tag.MDEntrySize, volume)
    writer.text(Tag.TradingSessionSubID, 'FIN').text(Tag.Text, text)
  }
  if (prices !== undefined) {
    // FIX 4.4 has no entry type for a spread.
    const spread = prices.spread === null ? '' : `spread ${formatScaled(prices.spread, 2)}`
    write(EntryType.reference, prices.reference, prices.volume, spread)
    write(EntryType.last, prices.last, undefined, prices.lastSource ?? '')
    write(EntryType.max, prices.max)
    write(EntryType.min, prices.min)
    write(EntryType.auction, prices.auctionPrice, prices.auctionVolume)
  }
  if (index !== undefined) write(EntryType.index, index.price, index.volume, index.index)
}
