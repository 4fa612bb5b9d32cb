import { SECOND, type Instant, type Price } from '../../core/units.js'
import { BEGIN_STRING, Byte } from './bytes.js'
import { formatTimestamp } from './formats.js'
import { Fragment } from './fragment.js'
import * as put from './put.js'
import * as Tag from './tags.js'

const { SOH, MINUS, EQUALS } = Byte
const { putDecimal, putInteger, putText, putThousandths, putThreeDigitsAndSoh } = put
const { CheckSum, MsgType, OrigSendingTime, SendingTime } = Tag

/** Most messages have a BodyLength of three digits; the others are shifted when they end. */
const USUAL_LENGTH_DIGITS = 3
const PREFIX = new Fragment(`8=${BEGIN_STRING}\x019=${'0'.repeat(USUAL_LENGTH_DIGITS)}\x01`)
const PREFIX_BYTES = PREFIX.length
/** Enough for any tag with a number or a time, and for the overshoot of writing whole words. */
const FIELD_BYTES = 48
const INITIAL_BYTES = 1024
const RETAINED_BYTES = 1024 * 1024

/** `tag=` in one word, for every standard tag. */
const TAG_WORDS = Int32Array.from({ length: 1000 }, (_, tag) => new Fragment(`${tag}=`).words[0])

/** A timestamp's text up to its milliseconds, kept for as long as the second lasts. */
class SecondCache {
  start = NaN
  text = new Fragment('')

  moveTo(time: Instant): void {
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
  /** The last place at which any field without text still fits. */
  private limit = INITIAL_BYTES - FIELD_BYTES
  private at = 0
  private messageStart = 0

  /** Bytes written and not yet taken. */
  get length(): number {
    return this.at
  }

  /** Opens a message. Add the rest of the header, then the body, then call `end`. */
  begin(type: string): this {
    this.messageStart = this.at
    return this.fragment(PREFIX).text(MsgType, type)
  }

  /** Fills in BodyLength and adds CheckSum. */
  end(): void {
    const lengthAt = this.messageStart + PREFIX_BYTES - 1 - USUAL_LENGTH_DIGITS
    const length = this.at - this.messageStart - PREFIX_BYTES
    if (length >= 100 && length < 1000) putThreeDigitsAndSoh(this.view, lengthAt, length)
    else this.putUnusualLength(lengthAt, String(length))
    const sum = checksum(this.view, this.messageStart, this.at)
    const at = this.open(CheckSum, 0)
    this.at = putThreeDigitsAndSoh(this.view, at, sum)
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
    const at = this.open(tag, value.length)
    return this.close(putText(this.view, at, value))
  }

  /** `prefix-number`, without building the string. */
  serial(tag: number, prefix: string, number: number): this {
    const at = this.open(tag, prefix.length)
    const { view } = this
    const dash = putText(view, at, prefix)
    view.setUint8(dash, MINUS)
    return this.close(putInteger(view, dash + 1, number))
  }

  integer(tag: number, value: number): this {
    const at = this.open(tag, 0)
    return this.close(putInteger(this.view, at, value))
  }

  /** Two decimals, or three where the third is not zero. */
  price(tag: number, price: Price): this {
    const at = this.open(tag, 0)
    return this.close(putThousandths(this.view, at, price))
  }

  /** Writes `units` of 10^-`places` exactly, dropping zeros after the second decimal. */
  decimal(tag: number, units: number, places: number): this {
    const at = this.open(tag, 0)
    return this.close(putDecimal(this.view, at, units, places))
  }

  /** UTC, to the millisecond. */
  timestamp(tag: number, time: Instant): this {
    const second =
      tag === SendingTime ? sendingSecond : tag === OrigSendingTime ? originalSecond : otherSecond
    if (!(time >= second.start && time < second.start + SECOND)) second.moveTo(time)
    const at = this.open(tag, 0)
    const { view } = this
    this.at = putThreeDigitsAndSoh(view, second.text.put(view, at), (time - second.start) | 0)
    return this
  }

  fragment(fragment: Fragment): this {
    this.reserve(fragment.length)
    this.at = fragment.put(this.view, this.at)
    return this
  }

  /** Whole fields that are encoded already. */
  raw(fields: Uint8Array): this {
    this.reserve(fields.length)
    this.bytes.set(fields, this.at)
    this.at += fields.length
    return this
  }

  /** Gives the place of the value. It may replace `view`, so read that afterwards. */
  private open(tag: number, textBytes: number): number {
    this.reserve(textBytes)
    const { view, at } = this
    if (tag >= TAG_WORDS.length) return putCustomTag(view, at, tag)
    view.setInt32(at, TAG_WORDS[tag], true)
    return at + (tag < 10 ? 2 : tag < 100 ? 3 : 4)
  }

  private close(at: number): this {
    this.view.setUint8(at, SOH)
    this.at = at + 1
    return this
  }

  private putUnusualLength(lengthAt: number, digits: string): void {
    this.reserve(0)
    this.bytes.copyWithin(lengthAt + digits.length, lengthAt + USUAL_LENGTH_DIGITS, this.at)
    this.at += digits.length - USUAL_LENGTH_DIGITS
    putText(this.view, lengthAt, digits)
  }

  private reserve(textBytes: number): void {
    if (this.at + textBytes > this.limit) this.resize((this.at + textBytes + FIELD_BYTES) * 2)
  }

  private resize(size: number): void {
    const bytes = Buffer.allocUnsafeSlow(size)
    this.bytes.copy(bytes, 0, 0, this.at)
    this.bytes = bytes
    this.view = new DataView(bytes.buffer)
    this.limit = size - FIELD_BYTES
  }
}

function putCustomTag(view: DataView, at: number, tag: number): number {
  const end = putInteger(view, at, tag)
  view.setUint8(end, EQUALS)
  return end + 1
}

/** Adds eight bytes at a time, in two lanes that are cut back to a byte before they can carry. */
function checksum(view: DataView, start: number, end: number): number {
  let lanes = 0
  let at = start
  for (; at + 8 <= end; at += 8) {
    lanes =
      (lanes + inLanes(view.getInt32(at, true)) + inLanes(view.getInt32(at + 4, true))) & 0xff00ff
  }
  let sum = lanes + (lanes >>> 16)
  for (; at < end; at++) sum += view.getUint8(at)
  return sum & 0xff
}

function inLanes(word: number): number {
  return (word & 0xff00ff) + ((word >>> 8) & 0xff00ff)
}
