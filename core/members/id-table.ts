import { MAX_ID_LENGTH, pack, type PackedId } from './packed-id.js'

export const NO_ENTRY = -1

/** An entry is its values and then its packed id. */
const VALUE_WORDS = 2
const PAGE_BITS = 12
const PAGE_WORDS = 1 << PAGE_BITS
const IN_PAGE = PAGE_WORDS - 1

/**
 * A map from ids to two 32-bit values, in typed arrays. A busy day has tens of millions of ids to
 * keep unique: as strings in a `Map` they would pass its size limit and swamp the collector.
 *
 * Most programs count their ids upward. An id above all before it is known to be new, and joins a
 * sorted list, so only the others pay for a hash table's cache misses.
 */
export class IdTable {
  private readonly pages: Int32Array[] = []
  private pageUsed = PAGE_WORDS
  /** The entries of the ids that were the highest when they came. */
  private ascending = new Int32Array(16)
  private ascendingCount = 0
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
    return entry === NO_ENTRY ? this.findAscending(id) : entry
  }

  /** Adds an id that is absent and at most `MAX_ID_LENGTH` long, and gives its entry. */
  add(text: string, first: number, second: number): number {
    const id = pack(text)
    if (this.pageUsed + VALUE_WORDS + id.length > PAGE_WORDS) {
      this.pages.push(new Int32Array(PAGE_WORDS))
      this.pageUsed = 0
    }
    const page = this.pages[this.pages.length - 1]
    const start = this.pageUsed
    page[start] = first
    page[start + 1] = second
    for (let word = 0; word < id.length; word++) page[start + VALUE_WORDS + word] = id.words[word]
    this.pageUsed += VALUE_WORDS + id.length
    const entry = ((this.pages.length - 1) << PAGE_BITS) | start
    if (this.isHighest(id)) this.addAscending(entry)
    else this.addHashed(id.hash, entry)
    return entry
  }

  get(entry: number, value: 0 | 1): number {
    return this.pages[entry >> PAGE_BITS][(entry & IN_PAGE) + value]
  }

  set(entry: number, value: 0 | 1, to: number): void {
    this.pages[entry >> PAGE_BITS][(entry & IN_PAGE) + value] = to
  }

  private compare(id: PackedId, entry: number): number {
    return id.compare(this.pages[entry >> PAGE_BITS], (entry & IN_PAGE) + VALUE_WORDS)
  }

  private isHighest(id: PackedId): boolean {
    const count = this.ascendingCount
    return count === 0 || this.compare(id, this.ascending[count - 1]) > 0
  }

  private findAscending(id: PackedId): number {
    for (let low = 0, high = this.ascendingCount; low < high;) {
      const middle = (low + high) >>> 1
      const order = this.compare(id, this.ascending[middle])
      if (order === 0) return this.ascending[middle]
      if (order > 0) low = middle + 1
      else high = middle
    }
    return NO_ENTRY
  }

  private addAscending(entry: number): void {
    if (this.ascendingCount === this.ascending.length) {
      const larger = new Int32Array(2 * this.ascendingCount)
      larger.set(this.ascending)
      this.ascending = larger
    }
    this.ascending[this.ascendingCount++] = entry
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
