import { Byte, readDigits, TRAILER_BYTES } from './bytes.js'
import * as dictionary from './dictionary.js'

const { EQUALS, MINUS, NINE, SOH, ZERO } = Byte
const { LENGTH_TAGS, TAG_LIMIT } = dictionary
const MAX_TAG_DIGITS = 9

/** Where each field of one message lies in its buffer. It is refilled for every message. */
export class FieldTable {
  bytes: Buffer = Buffer.alloc(0)
  count = 0
  tags = new Int32Array(64)
  starts = new Int32Array(64)
  ends = new Int32Array(64)
  /** By tag: one more than the index of its first field, or 0. */
  private readonly firsts = new Int32Array(TAG_LIMIT)

  /** The index of the first field with this tag, or -1. */
  indexOf(tag: number): number {
    return tag < TAG_LIMIT ? this.firsts[tag] - 1 : -1
  }

  /**
   * Finds the fields of a frame, which must end with a SOH and the seven bytes of its CheckSum.
   * Returns false if a field is malformed or the checksum is wrong.
   */
  fill(bytes: Buffer, start: number, end: number): boolean {
    this.clear(bytes)
    const trailer = end - TRAILER_BYTES
    let sum = 0
    let at = start
    while (at < trailer) {
      // A negative tag is no reason to drop the message: it earns a Reject that names it.
      const sign = bytes[at] === MINUS ? -1 : 1
      if (sign < 0) sum += bytes[at++]
      const tagStart = at
      let tag = 0
      let byte = bytes[at]
      for (; byte >= ZERO && byte <= NINE; byte = bytes[++at]) {
        tag = (tag * 10 + (byte - ZERO)) | 0
        sum = (sum + byte) | 0
      }
      if (byte !== EQUALS || at === tagStart || at - tagStart > MAX_TAG_DIGITS) return false
      const valueStart = ++at
      if (tag < TAG_LIMIT && LENGTH_TAGS[tag] !== 0) {
        const dataEnd = at + this.announcedLength(LENGTH_TAGS[tag])
        if (dataEnd >= trailer || (dataEnd > at && bytes[dataEnd] !== SOH)) return false
        while (at < dataEnd) sum += bytes[at++]
      }
      for (byte = bytes[at]; byte !== SOH; byte = bytes[++at]) sum = (sum + byte) | 0
      this.add((sign * tag) | 0, valueStart, at++)
      sum += EQUALS + SOH
    }
    this.add(10, trailer + 3, end - 1)
    return readDigits(bytes, trailer + 3, end - 1) === (sum & 0xff)
  }

  /** A data field may hold any byte, so the field just before it gives its length. */
  private announcedLength(lengthTag: number): number {
    const last = this.count - 1
    if (last < 0 || this.tags[last] !== lengthTag) return 0
    return Math.max(0, readDigits(this.bytes, this.starts[last], this.ends[last]))
  }

  private clear(bytes: Buffer): void {
    const { tags, firsts, count } = this
    for (let index = 0; index < count; index++) {
      if (tags[index] > 0 && tags[index] < TAG_LIMIT) firsts[tags[index]] = 0
    }
    this.count = 0
    this.bytes = bytes
  }

  private add(tag: number, start: number, end: number): void {
    const index = this.count++
    if (index === this.tags.length) this.grow()
    this.tags[index] = tag
    this.starts[index] = start
    this.ends[index] = end
    if (tag > 0 && tag < TAG_LIMIT && this.firsts[tag] === 0) this.firsts[tag] = index + 1
  }

  private grow(): void {
    this.tags = doubled(this.tags)
    this.starts = doubled(this.starts)
    this.ends = doubled(this.ends)
  }
}

function doubled(array: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(array.length * 2)
  larger.set(array)
  return larger
}
