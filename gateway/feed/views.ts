import type { Level } from '../../core/book/book-side.js'
import type { BookAction, OrderBook } from '../../core/book/order-book.js'
import type { Order } from '../../core/book/order.js'
import type { Side } from '../../core/units.js'
import type { BookChange, BookEntry, Topic } from './model.js'

/** Turns a visible book's changes into a topic's. */
export interface View {
  note(action: BookAction, order: Order, level: Level): void
  /** The changes since the last call, or since the view was made. */
  takeChanges(): BookChange[]
}

function orderEntry({ side, price, shown, publicId, orderType }: Order): BookEntry {
  return { side, price, quantity: shown, id: publicId, aon: orderType === 'aon', orders: 1 }
}

function levelEntry(side: Side, { price, shown, orders }: Level): BookEntry {
  return { side, price, quantity: shown, id: 0, aon: false, orders }
}

function change(action: BookAction, entry: BookEntry): BookChange {
  const { side, price, quantity, id, aon, orders } = entry
  return action === 'delete'
    ? { action, side, price, quantity: 0, id, aon, orders: 0 }
    : { action, side, price, quantity, id, aon, orders }
}

/** Tells apart the entries of one topic. */
function keyOf({ id, side, price }: BookEntry): number {
  return id !== 0 ? id : price * 2 + (side === 'buy' ? 0 : 1)
}

/** Records what subscribers must be told for `published` to hold this entry. */
function publish(published: Map<number, BookEntry>, entry: BookEntry, changes: BookChange[]): void {
  const key = keyOf(entry)
  const old = published.get(key)
  if (entry.orders === 0) {
    if (published.delete(key)) changes.push(change('delete', entry))
  } else if (old?.quantity !== entry.quantity || old.orders !== entry.orders) {
    published.set(key, entry)
    changes.push(change(old === undefined ? 'add' : 'change', entry))
  }
}

function byKey(entries: readonly BookEntry[]): Map<number, BookEntry> {
  return new Map(entries.map((entry) => [keyOf(entry), entry]))
}

export function entriesOf(book: OrderBook, { view, depth }: Topic): BookEntry[] {
  const entries: BookEntry[] = []
  for (const side of [book.buys, book.sells]) {
    let levels = 0
    for (const level of side.levels()) {
      if (view === 'levels') entries.push(levelEntry(side.side, level))
      else for (let order = level.first; order; order = order.next) entries.push(orderEntry(order))
      if (++levels === depth) break
    }
  }
  return entries
}

/** Every change to every order, as it happened. */
class AllOrders implements View {
  private changes: BookChange[] = []

  note(action: BookAction, order: Order): void {
    this.changes.push(change(action, orderEntry(order)))
  }

  takeChanges(): BookChange[] {
    const { changes } = this
    this.changes = []
    return changes
  }
}

/** The net change of each level that was touched. */
class AllLevels implements View {
  private readonly touched = new Map<Level, Side>()

  constructor(private readonly published: Map<number, BookEntry>) {}

  note(_action: BookAction, order: Order, level: Level): void {
    this.touched.set(level, order.side)
  }

  takeChanges(): BookChange[] {
    const changes: BookChange[] = []
    for (const [level, side] of this.touched) {
      publish(this.published, levelEntry(side, level), changes)
    }
    this.touched.clear()
    return changes
  }
}

/** The net change of the best levels. Deletions come first, so the depth is never exceeded. */
class BestLevels implements View {
  private readonly published: Map<number, BookEntry>

  constructor(private readonly read: () => BookEntry[]) {
    this.published = byKey(read())
  }

  note(): void {}

  takeChanges(): BookChange[] {
    const { published } = this
    const current = byKey(this.read())
    const changes: BookChange[] = []
    for (const [key, old] of published) {
      if (!current.has(key)) publish(published, { ...old, orders: 0 }, changes)
    }
    for (const entry of current.values()) publish(published, entry, changes)
    return changes
  }
}

/** A view that starts from the book as it is now. */
export function openView(book: OrderBook, topic: Topic): View {
  if (topic.depth > 0) return new BestLevels(() => entriesOf(book, topic))
  return topic.view === 'orders' ? new AllOrders() : new AllLevels(byKey(entriesOf(book, topic)))
}
