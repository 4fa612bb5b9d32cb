import { Byte, TRAILER_BYTES } from '../../proto/fix/bytes.js'
import * as Tag from '../../proto/fix/tags.js'
import type { Receiver } from './session.js'

const { EQUALS, SOH, ZERO } = Byte
const LENGTH_AT = '8=FIX.4.4|9='.length
const TYPE_AT = '35='.length
const NOT_A_NUMBER = -1
const BUY = 1

/** Counts a venue's answers. It reads only the fields that it needs, and checks no checksum. */
export class FixAnswers {
  private unread: Buffer | undefined
  private bytes: Buffer = Buffer.alloc(0)
  private start = 0
  private end = 0

  /** An echo answers each message with itself. */
  constructor(
    private readonly receiver: Receiver,
    private readonly echo: boolean,
  ) {}

  /** Keeps no reference to the chunk. */
  read(chunk: Buffer): void {
    const bytes = this.unread ? Buffer.concat([this.unread, chunk]) : chunk
    this.bytes = bytes
    let at = 0
    for (;;) {
      let body = at + LENGTH_AT
      while (body < bytes.length && bytes[body] !== SOH) body++
      if (body >= bytes.length) break
      const length = this.numberAt(at + LENGTH_AT)
      if (length === NOT_A_NUMBER) return this.receiver.failed('A message was garbled')
      this.start = body + 1
      this.end = this.start + length
      if (this.end + TRAILER_BYTES > bytes.length) break
      this.count()
      at = this.end + TRAILER_BYTES
    }
    this.unread = at < bytes.length ? Buffer.from(bytes.subarray(at)) : undefined
    this.receiver.caughtUp()
  }

  private count(): void {
    const { receiver } = this
    const type = this.characterAt(this.start + TYPE_AT)
    if (type === '8') this.report()
    else if (type === 'X' || type === 'W') receiver.marketData()
    else if (type === (this.echo ? 'D' : '9')) receiver.answered(this.number(Tag.ClOrdID))
    else if (type === 'A' || type === (this.echo ? '1' : '0')) receiver.replied()
    else if (type === 'b' && this.quotesTaken()) receiver.answered(this.number(Tag.QuoteID))
    else this.unexpected()
  }

  private report(): void {
    const kind = this.characterAt(this.find(Tag.ExecType))
    if (kind === 'F') {
      const quantity = this.number(Tag.LastQty)
      this.receiver.filled(this.number(Tag.Side) === BUY ? quantity : -quantity)
    } else if (kind === '0' || kind === '4' || kind === '5') {
      // A quote's sides have ids of the venue's making, and the quote has an answer of its own.
      const id = this.number(Tag.ClOrdID)
      if (id !== NOT_A_NUMBER) this.receiver.answered(id)
    } else if (kind !== 'D') {
      this.unexpected()
    }
  }

  private quotesTaken(): boolean {
    return this.number(Tag.QuoteStatus) === 0 && this.find(Tag.NoQuoteSets) === this.end
  }

  private unexpected(): void {
    const text = this.bytes.toString('latin1', this.start, this.end)
    this.receiver.failed(`Unexpected ${text.replaceAll('\x01', '|')}`)
  }

  /** Where a field's value starts, or else the message's end. */
  private find(wanted: number): number {
    const { bytes, end } = this
    for (let at = this.start; at < end; at++) {
      let tag = 0
      for (; at < end && bytes[at] !== EQUALS; at++) tag = tag * 10 + bytes[at] - ZERO
      if (tag === wanted) return at + 1
      while (at < end && bytes[at] !== SOH) at++
    }
    return end
  }

  private number(tag: number): number {
    const at = this.find(tag)
    return at < this.end ? this.numberAt(at) : NOT_A_NUMBER
  }

  private numberAt(start: number): number {
    const { bytes } = this
    let value = 0
    for (let at = start; bytes[at] !== SOH; at++) {
      const digit = bytes[at] - ZERO
      if (!(digit >= 0 && digit <= 9)) return NOT_A_NUMBER
      value = value * 10 + digit
    }
    return value
  }

  private characterAt(at: number): string {
    return String.fromCharCode(this.bytes[at])
  }
}
