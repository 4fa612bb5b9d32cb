import { SECOND, type Instant, type Price } from '../../core/units.js'
import { BEGIN_STRING, MINUS, POINT, SOH, TRAILER_BYTES, ZERO } from './bytes.js'
import { formatTimestamp } from './formats.js'
import { Fragment, wireByte } from './fragment.js'
import * as Tag from './tags.js'

/** Most messages have a BodyLength of three digits; the others are shifted when they end. */
const USUAL_LENGTH_DIGITS = 3
const PREFIX = new Fragment(`8=${BEGIN_STRING}\x019=${'0'.repeat(USUAL_LENGTH_DIGITS)}\x01`)
/** Enough for any tag with a number or a time, and for the overshoot of writing whole words. */
const FIELD_BYTES = 48
const INITIAL_BYTES = 1024
const RETAINED_BYTES = 1024 * 1024
const MAX_INT32 = 0x7fffffff

/** `tag=` in one word, for every standard tag. */
const TAG_WORDS = Int32Array.from({ length: 1000 }, (_, tag) => new Fragment(`${tag}=`).words[0])

/** A timestamp's text up to its milliseconds, kept for as long as the second lasts. */
class SecondCache {
  start = NaN
  text = new Fragment('')

  moveTo(time: Instant): void {
    if (time >= this.start && time < this.start + SECOND) return
    this.start = Math.floor(time / SECOND) * SECOND
    this.text = new Fragment(formatTimestamp(this.start).slice(0, -3))
  }
}

// Real time and market time differ, and each report carries both.
const sendingSecond = new SecondCache()
const originalSecond = new SecondCache()
const otherSecond = new SecondCache()

/** Encodes messages one after another into a buffer that it reuses. */
export class FixWriter {
  private bytes = Buffer.allocUnsafeSlow(INITIAL_BYTES)
  private view = new DataView(this.bytes.buffer)
  private at = 0
  private messageStart = 0

  /** Bytes written and not yet taken. */
  get length(): number {
    return this.at
  }

  /** Opens a message. Add the rest of the header, then the body, then call `end`. */
  begin(type: string): this {
    this.messageStart = this.at
    return this.fragment(PREFIX).text(Tag.MsgType, type)
  }

  /** Fills in BodyLength and adds CheckSum. */
  end(): void {
    this.reserve(FIELD_BYTES)
    const bodyStart = this.messageStart + PREFIX.length
    const length = this.at - bodyStart
    const shift = digitCount(length) - USUAL_LENGTH_DIGITS
    if (shift !== 0) this.bytes.copyWithin(bodyStart - 1 + shift, bodyStart - 1, this.at)
    const trailer = this.at + shift
    this.at = bodyStart - 1 - USUAL_LENGTH_DIGITS
    this.digits(length, USUAL_LENGTH_DIGITS + shift)
    this.at = trailer
    this.open(Tag.CheckSum, TRAILER_BYTES)
    this.digits(this.checksum(this.messageStart, trailer), 3)
    this.close()
  }

  /** Hands over a copy of all that was written, and starts afresh. */
  take(): Buffer {
    const taken = Buffer.allocUnsafe(this.at)
    this.bytes.copy(taken, 0, 0, this.at)
    this.at = 0
    if (this.bytes.length > RETAINED_BYTES) this.resize(INITIAL_BYTES)
    return taken
  }

  /** Writes nothing for empty text, which FIX forbids. No text can break the framing. */
  text(tag: number, value: string): this {
    if (value.length === 0) return this
    this.open(tag, value.length)
    this.characters(value)
    return this.close()
  }

  /** `prefix-number`, without building the string. */
  serial(tag: number, prefix: string, number: number): this {
    this.open(tag, prefix.length)
    this.characters(prefix)
    this.bytes[this.at++] = MINUS
    this.digits(number, digitCount(number))
    return this.close()
  }

  integer(tag: number, value: number): this {
    this.open(tag, 0)
    const size = this.sign(value)
    this.digits(size, digitCount(size))
    return this.close()
  }

  /** Two decimals, or three where the third is not zero. */
  price(tag: number, price: Price): this {
    return this.decimal(tag, price, 3)
  }

  /** Writes `units` of 10^-`places` exactly, dropping zeros after the second decimal. */
  decimal(tag: number, units: number, places: number): this {
    this.open(tag, 0)
    const size = this.sign(units)
    this.digits(size, Math.max(digitCount(size), places + 1))
    const { bytes } = this
    const point = this.at - places
    for (let at = this.at++; at > point; at--) bytes[at] = bytes[at - 1]
    bytes[point] = POINT
    while (this.at > point + 3 && bytes[this.at - 1] === ZERO) this.at--
    return this.close()
  }

  /** UTC, to the millisecond. */
  timestamp(tag: number, time: Instant): this {
    const second =
      tag === Tag.SendingTime
        ? sendingSecond
        : tag === Tag.OrigSendingTime
          ? originalSecond
          : otherSecond
    second.moveTo(time)
    this.open(tag, 0)
    this.words(second.text)
    this.digits((time - second.start) | 0, 3)
    return this.close()
  }

  fragment(fragment: Fragment): this {
    this.reserve(fragment.length + FIELD_BYTES)
    this.words(fragment)
    return this
  }

  /** Whole fields that are encoded already. */
  raw(fields: Uint8Array): this {
    this.reserve(fields.length)
    this.bytes.set(fields, this.at)
    this.at += fields.length
    return this
  }

  private open(tag: number, valueBytes: number): void {
    this.reserve(valueBytes + FIELD_BYTES)
    if (tag >= TAG_WORDS.length) return this.characters(`${tag}=`)
    this.view.setInt32(this.at, TAG_WORDS[tag], true)
    this.at += tag < 10 ? 2 : tag < 100 ? 3 : 4
  }

  private close(): this {
    this.bytes[this.at++] = SOH
    return this
  }

  private characters(text: string): void {
    const { bytes, at } = this
    for (let index = 0; index < text.length; index++) {
      bytes[at + index] = wireByte(text.charCodeAt(index))
    }
    this.at = at + text.length
  }

  private words({ words, length }: Fragment): void {
    const { view, at } = this
    for (let index = 0; index < words.length; index++) {
      view.setInt32(at + index * 4, words[index], true)
    }
    this.at = at + length
  }

  /** Writes a minus if one is due, and returns the magnitude. */
  private sign(value: number): number {
    if (value >= 0) return value
    this.bytes[this.at++] = MINUS
    return -value
  }

  private digits(value: number, count: number): void {
    const { bytes, at: start } = this
    let at = start + count
    this.at = at
    let large = value
    for (; large > MAX_INT32; large = Math.floor(large / 10)) bytes[--at] = ZERO + (large % 10)
    // Division is several times faster on 32-bit integers.
    for (let rest = large | 0; at > start;) {
      const tens = (rest / 10) | 0
      bytes[--at] = ZERO + rest - tens * 10
      rest = tens
    }
  }

  /** Adds four bytes at a time, in two lanes that are cut back to a byte before they can carry. */
  private checksum(start: number, end: number): number {
    const { view, bytes } = this
    let lanes = 0
    let at = start
    for (; at + 4 <= end; at += 4) {
      const word = view.getInt32(at, true)
      lanes = (lanes + (word & 0xff00ff) + ((word >>> 8) & 0xff00ff)) & 0xff00ff
    }
    let sum = lanes + (lanes >>> 16)
    for (; at < end; at++) sum += bytes[at]
    return sum & 0xff
  }

  private reserve(extraBytes: number): void {
    if (this.at + extraBytes > this.bytes.length) this.resize((this.at + extraBytes) * 2)
  }

  private resize(size: number): void {
    const bytes = Buffer.allocUnsafeSlow(size)
    this.bytes.copy(bytes, 0, 0, this.at)
    this.bytes = bytes
    this.view = new DataView(bytes.buffer)
  }
}

function digitCount(value: number): number {
  if (value < 1000) return value < 10 ? 1 : value < 100 ? 2 : 3
  if (value < 1_000_000) return value < 10_000 ? 4 : value < 100_000 ? 5 : 6
  let count = 7
  for (let limit = 10_000_000; value >= limit; limit *= 10) count++
  return count
}
