export const MAX_ID_LENGTH = 64
export const NO_ENTRY = -1

/** An entry is its values and then its id: a length byte and the characters, four bytes a word. */
const VALUE_WORDS = 2
const PAGE_BITS = 14
const PAGE_WORDS = 1 << PAGE_BITS
const WIDE = 0x80

/** The id last looked up. Its packed form and hash are reused when it is then added. */
const packed = new Int32Array(MAX_ID_LENGTH / 2 + 1)
let packedId: string | undefined
let packedWords = 0
let packedHash = 0

/** Packs `bytes` bytes a character, and gives all the characters' bits together. */
function packAs(id: string, bytes: 1 | 2): number {
  let word = bytes === 1 ? id.length : id.length | WIDE
  let shift = 8 * bytes
  let bits = 0
  packedWords = 0
  for (let index = 0; index < id.length; index++, shift += 8 * bytes) {
    if (shift === 32) {
      packed[packedWords++] = word
      word = shift = 0
    }
    const code = id.charCodeAt(index)
    bits |= code
    word |= code << shift
  }
  packed[packedWords++] = word
  return bits
}

function pack(id: string): void {
  if (id === packedId) return
  packedId = id
  if (packAs(id, 1) > 0xff) packAs(id, 2)
  let hash = 0
  for (let index = 0; index < packedWords; index++) {
    hash = Math.imul(hash ^ packed[index], 0x9e3779b1)
    hash ^= hash >>> 15
  }
  packedHash = Math.imul(hash, 0x85ebca6b)
}

/**
 * A map from ids to two 32-bit values, in typed arrays. A busy day has tens of millions of ids to
 * keep unique: as strings in a `Map` they would pass its size limit and swamp the collector.
 */
export class IdTable {
  /** Open addressing. Each slot is a hash and its entry plus one, or zeros. */
  private slots = new Int32Array(2 * 16)
  /** A slot is chosen by a hash's top bits, so growing rewrites the slots in order. */
  private shift = 28
  private size = 0
  private readonly pages: Int32Array[] = []
  private pageUsed = PAGE_WORDS

  /** The id's entry, or `NO_ENTRY`. */
  find(id: string): number {
    if (id.length > MAX_ID_LENGTH) return NO_ENTRY
    pack(id)
    const { slots } = this
    const mask = slots.length - 1
    for (let at = (packedHash >>> this.shift) << 1; slots[at + 1] !== 0; at = (at + 2) & mask) {
      if (slots[at] === packedHash && this.holdsPacked(slots[at + 1] - 1)) return slots[at + 1] - 1
    }
    return NO_ENTRY
  }

  /** Adds an id that is absent and at most `MAX_ID_LENGTH` long, and gives its entry. */
  add(id: string, first: number, second: number): number {
    pack(id)
    if (++this.size * 8 > this.slots.length * 3) this.grow()
    if (this.pageUsed + VALUE_WORDS + packedWords > PAGE_WORDS) {
      this.pages.push(new Int32Array(PAGE_WORDS))
      this.pageUsed = 0
    }
    const page = this.pages[this.pages.length - 1]
    const entry = ((this.pages.length - 1) << PAGE_BITS) | this.pageUsed
    page[this.pageUsed++] = first
    page[this.pageUsed++] = second
    for (let index = 0; index < packedWords; index++) page[this.pageUsed++] = packed[index]
    this.place(packedHash, entry + 1)
    return entry
  }

  get(entry: number, value: 0 | 1): number {
    return this.pages[entry >> PAGE_BITS][(entry % PAGE_WORDS) + value]
  }

  set(entry: number, value: 0 | 1, to: number): void {
    this.pages[entry >> PAGE_BITS][(entry % PAGE_WORDS) + value] = to
  }

  private holdsPacked(entry: number): boolean {
    const page = this.pages[entry >> PAGE_BITS]
    const start = (entry % PAGE_WORDS) + VALUE_WORDS
    for (let index = 0; index < packedWords; index++) {
      if (page[start + index] !== packed[index]) return false
    }
    return true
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
