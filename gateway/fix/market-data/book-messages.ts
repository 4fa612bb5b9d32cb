import type { Phase } from '../../../core/events.js'
import type { Quantity } from '../../../core/units.js'
import { formatTimestamp } from '../../../proto/fix/formats.js'
import * as Tag from '../../../proto/fix/tags.js'
import { FixWriter } from '../../../proto/fix/writer.js'
import { encodeOnce } from '../../feed/encode-once.js'
import type {
  BookEntry,
  BookSnapshot,
  BookUpdate,
  Indicative,
  TradeNews,
} from '../../feed/model.js'
import { ALL_OR_NONE } from '../codes.js'
import { EntryType, UpdateAction } from './codes.js'
import { writePublished } from './published-prices.js'

// Within a repeating group, the fields must keep the dictionary's order.

/** The entries of one MDEntryType or several, encoded. */
export interface Entries {
  readonly count: number
  readonly bytes: Buffer
}

/** Encodes for the subscribers that want one set of entry types. */
export interface BookEncoder {
  snapshot(snapshot: BookSnapshot): Entries
  update(update: BookUpdate): Entries
}

const DAILY_OPEN = '0'
const THEORETICAL_PRICE = '5'
const writer = new FixWriter()
const encoders = new Map<string, BookEncoder>()

/** `types` holds values of `EntryType`. Equal sets share an encoder, and so its work. */
export function encoderFor(types: readonly string[]): BookEncoder {
  const wanted = [...new Set(types)].sort().join('')
  const encoder = encoders.get(wanted) ?? {
    snapshot: encodeOnce((snapshot: BookSnapshot) => encodeSnapshot(snapshot, wanted)),
    update: encodeOnce((update: BookUpdate) => encodeUpdate(update, wanted)),
  }
  encoders.set(wanted, encoder)
  return encoder
}

function encodeSnapshot(snapshot: BookSnapshot, wanted: string): Entries {
  const { phase, visible, hasBuys, hasSells } = snapshot
  let count = 0
  const begin = (type: string): boolean => {
    if (!wanted.includes(type)) return false
    writer.text(Tag.MDEntryType, type)
    count++
    return true
  }
  for (const entry of snapshot.entries) if (begin(EntryType[entry.side])) writeEntry(entry, phase)
  if (!visible && hasBuys && begin(EntryType.buy)) writer.text(Tag.TradingSessionSubID, phase)
  if (!visible && hasSells && begin(EntryType.sell)) writer.text(Tag.TradingSessionSubID, phase)
  if (snapshot.indicative && begin(EntryType.auction)) writeIndicative(snapshot.indicative)
  if (begin(EntryType.volume)) writeVolume(snapshot.tradedToday, phase)
  writePublished(writer, snapshot, begin)
  return { count, bytes: writer.take() }
}

function encodeUpdate(update: BookUpdate, wanted: string): Entries {
  const { topic, phase, trades } = update
  let count = 0
  const begin = (action: string, type: string, id: string): boolean => {
    if (!wanted.includes(type)) return false
    writer.text(Tag.MDUpdateAction, action).text(Tag.MDEntryType, type)
    writer.text(Tag.MDEntryID, id).text(Tag.Symbol, topic.product)
    count++
    return true
  }
  for (const news of trades) {
    const id = news.type === 'auction' ? '' : `T${news.trade}`
    const action = news.type === 'tradeCancelled' ? UpdateAction.delete : UpdateAction.add
    const type = news.type === 'auction' ? EntryType.auction : EntryType.trade
    if (begin(action, type, id)) writeTrade(news)
  }
  if (trades.length > 0 && begin(UpdateAction.change, EntryType.volume, '')) {
    writeVolume(update.tradedToday, phase)
  }
  for (const change of update.changes) {
    const id = change.id === 0 ? '' : String(change.id)
    if (begin(UpdateAction[change.action], EntryType[change.side], id)) writeEntry(change, phase)
  }
  const { indicative } = update
  if (indicative && begin(UpdateAction[indicative.action], EntryType.auction, ''))
    writeIndicative(indicative)
  return { count, bytes: writer.take() }
}

function writeEntry({ price, quantity, id, aon, orders }: BookEntry, phase: Phase): void {
  writer.price(Tag.MDEntryPx, price).integer(Tag.MDEntrySize, quantity)
  writer.text(Tag.TradingSessionSubID, phase)
  if (aon) writer.text(Tag.ExecInst, ALL_OR_NONE)
  if (id === 0) writer.integer(Tag.NumberOfOrders, orders)
  else writer.integer(Tag.QuoteEntryID, id)
}

function writeTrade(news: TradeNews): void {
  const [date, time] = formatTimestamp(news.time).split('-')
  const isContinuous = news.type !== 'auction' && news.phase === 'continuous'
  writer.price(Tag.MDEntryPx, news.price).integer(Tag.MDEntrySize, news.quantity)
  writer.text(Tag.MDEntryDate, date).text(Tag.MDEntryTime, time)
  writer.text(Tag.TradingSessionSubID, isContinuous ? 'CON' : 'AUC')
  if (news.type === 'auction') writer.text(Tag.OpenCloseSettlFlag, DAILY_OPEN)
}

function writeIndicative({ price, quantity }: Indicative): void {
  writer.price(Tag.MDEntryPx, price).integer(Tag.MDEntrySize, quantity)
  writer.text(Tag.TradingSessionSubID, 'AUC').text(Tag.OpenCloseSettlFlag, THEORETICAL_PRICE)
}

function writeVolume(tradedToday: Quantity, phase: Phase): void {
  writer.integer(Tag.MDEntrySize, tradedToday).text(Tag.TradingSessionSubID, phase)
}
