import { hashOfPacked, MAX_ID_LENGTH, pack, type PackedId } from './packed-id.js'

export const NO_ENTRY = -1

/** An entry is its values and then its packed id. */
const VALUE_WORDS = 2
const PAGE_BITS = 12
const PAGE_WORDS = 1 << PAGE_BITS
const IN_PAGE = PAGE_WORDS - 1

/** A page that is being filled, or has been. */
interface Page {
  readonly words: Int32Array
  /** The entry at its start. */
  readonly base: number
  /** In a sorted page, the words that each entry takes. */
  readonly stride: number
  used: number
}

/** It has no room, so nothing is ever written to it. */
function noPage(): Page {
  return { words: new Int32Array(0), base: 0, stride: 0, used: PAGE_WORDS }
}

/**
 * A map from ids to two 32-bit values, in typed arrays. A busy day has tens of millions of ids to
 * keep unique: as strings in a `Map` they would pass its size limit and swamp the collector.
 *
 * Most programs count their ids upward. An id above all before it is known to be new, and joins the
 * sorted pages, which need no index, so only the others pay for a hash table's cache misses.
 */
export class IdTable {
  private readonly pages: Int32Array[] = []
  /** The ids that were the highest when they came. Those of one page are equally long. */
  private readonly sorted: Page[] = []
  private lastSorted = noPage()
  private lastHashed = noPage()
  /** The rest, by open addressing. Each slot is a hash and its entry plus one, or zeros. */
  private slots = new Int32Array(2 * 16)
  /** A slot is chosen by a hash's top bits, so growing rewrites the slots in order. */
  private shift = 28
  private hashedCount = 0

  /** The id's entry, or `NO_ENTRY`. */
  find(text: string): number {
    if (text.length > MAX_ID_LENGTH) return NO_ENTRY
    const id = pack(text)
    if (this.isHighest(id)) return NO_ENTRY
    const entry = this.findHashed(id)
    return entry === NO_ENTRY ? this.findSorted(id) : entry
  }

  /** Adds an id that is absent and at most `MAX_ID_LENGTH` long, and gives its entry. */
  add(text: string, first: number, second: number): number {
    const id = pack(text)
    const size = VALUE_WORDS + id.length
    const isHighest = this.isHighest(id)
    const page = isHighest ? this.sortedPageFor(size) : this.hashedPageFor(size)
    const { words, used } = page
    words[used] = first
    words[used + 1] = second
    for (let word = 0; word < id.length; word++) words[used + VALUE_WORDS + word] = id.words[word]
    page.used = used + size
    if (!isHighest) this.addHashed(id.hash, page.base + used)
    return page.base + used
  }

  get(entry: number, value: 0 | 1): number {
    return this.pages[entry >> PAGE_BITS][(entry & IN_PAGE) + value]
  }

  set(entry: number, value: 0 | 1, to: number): void {
    this.pages[entry >> PAGE_BITS][(entry & IN_PAGE) + value] = to
  }

  /** The entries that are found by their hash, in the order in which they came. */
  hashedEntries(): Int32Array {
    const marks = this.slots.filter((mark, at) => at % 2 === 1 && mark !== 0)
    return marks.map((mark) => mark - 1).sort()
  }

  /** Makes those entries findable in a table that has only their pages, whatever the seed now is. */
  rehash(entries: Int32Array): void {
    for (const entry of entries) {
      const words = this.pages[entry >> PAGE_BITS]
      this.addHashed(hashOfPacked(words, (entry & IN_PAGE) + VALUE_WORDS), entry)
    }
  }

  private compare(id: PackedId, entry: number): number {
    return id.compare(this.pages[entry >> PAGE_BITS], (entry & IN_PAGE) + VALUE_WORDS)
  }

  private isHighest(id: PackedId): boolean {
    const { words, used, stride } = this.lastSorted
    return stride === 0 || id.compare(words, used - stride + VALUE_WORDS) > 0
  }

  private findSorted(id: PackedId): number {
    const { sorted } = this
    let after = 0
    for (let high = sorted.length; after < high;) {
      const middle = (after + high) >>> 1
      if (id.compare(sorted[middle].words, VALUE_WORDS) >= 0) after = middle + 1
      else high = middle
    }
    return after === 0 ? NO_ENTRY : findInSorted(sorted[after - 1], id)
  }

  private sortedPageFor(size: number): Page {
    const { stride, used } = this.lastSorted
    if (stride !== size || used + size > PAGE_WORDS) {
      this.lastSorted = this.newPage(size)
      this.sorted.push(this.lastSorted)
    }
    return this.lastSorted
  }

  private hashedPageFor(size: number): Page {
    if (this.lastHashed.used + size > PAGE_WORDS) this.lastHashed = this.newPage(0)
    return this.lastHashed
  }

  private newPage(stride: number): Page {
    const words = new Int32Array(PAGE_WORDS)
    return { words, base: (this.pages.push(words) - 1) << PAGE_BITS, stride, used: 0 }
  }

  private findHashed(id: PackedId): number {
    const { slots } = this
    const mask = slots.length - 1
    for (let at = (id.hash >>> this.shift) << 1; slots[at + 1] !== 0; at = (at + 2) & mask) {
      const entry = slots[at + 1] - 1
      if (slots[at] === id.hash && this.compare(id, entry) === 0) return entry
    }
    return NO_ENTRY
  }

  private addHashed(hash: number, entry: number): void {
    if (++this.hashedCount * 8 > this.slots.length * 3) this.grow()
    this.place(hash, entry + 1)
  }

  private place(hash: number, mark: number): void {
    const { slots } = this
    let at = (hash >>> this.shift) << 1
    while (slots[at + 1] !== 0) at = (at + 2) & (slots.length - 1)
    slots[at] = hash
    slots[at + 1] = mark
  }

  private grow(): void {
    const old = this.slots
    this.slots = new Int32Array(2 * old.length)
    this.shift--
    for (let at = 0; at < old.length; at += 2) {
      if (old[at + 1] !== 0) this.place(old[at], old[at + 1])
    }
  }
}

function findInSorted({ words, base, stride, used }: Page, id: PackedId): number {
  for (let low = 0, high = used / stride; low < high;) {
    const middle = (low + high) >>> 1
    const order = id.compare(words, middle * stride + VALUE_WORDS)
    if (order === 0) return base + middle * stride
    if (order > 0) low = middle + 1
    else high = middle
  }
  return NO_ENTRY
}
