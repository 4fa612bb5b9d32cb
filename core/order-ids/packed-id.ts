export const MAX_ID_LENGTH = 64

const WIDE = 0x80

let hashSeed = 0

/**
 * Keeps clients from choosing ids that collide. Call it before any market is made. Hashes decide
 * only where an id is kept, so events do not depend on the seed.
 */
export function seedIdHash(seed: number): void {
  hashSeed = seed | 0
  // Whichever id was packed last keeps its hash until another is.
  shared.pack('-').pack('')
}

function hashOf(words: Int32Array, start: number, end: number): number {
  let hash = hashSeed
  for (let index = start; index < end; index++) {
    hash = Math.imul(hash ^ words[index], 0x9e3779b1)
    hash ^= hash >>> 15
  }
  return Math.imul(hash, 0x85ebca6b)
}

/** The hash of the id that is packed at `start`. */
export function hashOfPacked(words: Int32Array, start: number): number {
  const top = words[start] >>> 16
  const isWide = top >>> 8 === 0 && (top & WIDE) !== 0
  // An id of under three narrow characters leaves the top byte empty, and takes one word.
  const further = isWide ? (top ^ WIDE) >> 1 : top >>> 10
  return hashOf(words, start, start + 1 + further)
}

/**
 * An id as 32-bit words: its length, and then its characters. Word by word, a counter's values
 * compare in the order in which they were issued. The first word decides how many there are.
 */
class PackedId {
  readonly words = new Int32Array(MAX_ID_LENGTH / 2 + 1)
  length = 0
  hash = 0
  private id: string | undefined = undefined

  /** The id must be at most `MAX_ID_LENGTH` long. Packing the same one again costs nothing. */
  pack(id: string): this {
    if (id === this.id) return this
    this.id = id
    if (this.packAs(id, 8) > 0xff) this.packAs(id, 16)
    this.hash = hashOf(this.words, 0, this.length)
    return this
  }

  /** Above, at or below zero as this id is above, equal to or below the one packed at `start`. */
  compare(other: Int32Array, start: number): number {
    const { words, length } = this
    for (let index = 0; index < length; index++) {
      const theirs = other[start + index]
      if (words[index] !== theirs) return words[index] > theirs ? 1 : -1
    }
    return 0
  }

  /** Packs `width` bits a character, and gives all the characters' bits together. */
  private packAs(id: string, width: 8 | 16): number {
    const { words } = this
    let word = width === 8 ? id.length : id.length | WIDE
    let used: number = width
    let length = 0
    let bits = 0
    for (let index = 0; index < id.length; index++, used += width) {
      if (used === 32) {
        words[length++] = word
        word = used = 0
      }
      const code = id.charCodeAt(index)
      bits |= code
      word = (word << width) | code
    }
    words[length] = word
    this.length = length + 1
    return bits
  }
}

export type { PackedId }

const shared = new PackedId()

/** The result is good until the next id is packed. */
export function pack(id: string): PackedId {
  return shared.pack(id)
}
