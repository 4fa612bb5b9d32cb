import { Byte, spells, TRAILER_BYTES } from './bytes.js'
import type { FixMessage } from './message.js'

const { SOH, ZERO, NINE } = Byte
const OPENING = '8=FIX'
const TRAILER_OPENING = '\x0110='
/** Room for any BeginString and BodyLength that a real engine writes. */
const MAX_PREFIX_BYTES = 40
const NOTHING = Buffer.alloc(0)

/** After `oversized` the stream cannot be trusted, and the caller should close it. */
export type Framing = 'message' | 'incomplete' | 'garbled' | 'oversized'

/**
 * Cuts a byte stream into messages. Garbled input is dropped as QuickFIX drops it: up to the
 * first CheckSum at or after the place where BodyLength says that the body ends.
 */
export class Framer {
  /** Either the caller's last chunk or `spill`. */
  private bytes: Buffer = NOTHING
  private start = 0
  private end = 0
  /** Joins chunks when one ends in mid-message. */
  private spill: Buffer = NOTHING
  /** How far past `start` a CheckSum has been sought in vain, so that no byte is searched twice. */
  private searched = 0

  constructor(private readonly maxMessageBytes: number) {}

  /** Bytes pushed and not yet consumed. */
  get pendingBytes(): number {
    return this.end - this.start
  }

  /** Adds input. The chunk is read in place, so the caller must not change it afterwards. */
  push(chunk: Buffer): void {
    if (this.start === this.end) {
      this.bytes = chunk
      this.start = 0
      this.end = chunk.length
      return
    }
    if (this.bytes !== this.spill || this.end + chunk.length > this.spill.length) {
      this.moveToSpill(chunk.length)
    }
    this.end += chunk.copy(this.spill, this.end)
  }

  /** Parses the next message into `message`, which is good until the next `push` or `next`. */
  next(message: FixMessage): Framing {
    const { bytes, start, end } = this
    if (end - start < OPENING.length) return 'incomplete'
    if (!spells(bytes, start, OPENING)) return this.skipToOpening()

    const limit = Math.min(end, start + MAX_PREFIX_BYTES)
    let at = start + OPENING.length
    while (at < limit && bytes[at] !== SOH) at++
    const lengthStart = at + 3
    let length = 0
    for (at = lengthStart; at < limit && bytes[at] >= ZERO && bytes[at] <= NINE; at++) {
      length = length * 10 + (bytes[at] - ZERO)
    }
    if (at >= limit) return limit === end ? 'incomplete' : this.skipToOpening()
    if (at === lengthStart || bytes[at] !== SOH || !spells(bytes, lengthStart - 2, '9=')) {
      return this.skipToOpening()
    }

    const frameEnd = at + 1 + length + TRAILER_BYTES
    if (frameEnd - start > this.maxMessageBytes) return 'oversized'
    if (frameEnd > end) return 'incomplete'
    if (!this.endsFrame(frameEnd)) return this.skipPastTrailer(frameEnd)
    this.consume(frameEnd)
    return message.parse(bytes, start, frameEnd) ? 'message' : 'garbled'
  }

  private endsFrame(end: number): boolean {
    const { bytes } = this
    return bytes[end - 1] === SOH && spells(bytes, end - TRAILER_BYTES - 1, TRAILER_OPENING)
  }

  private skipToOpening(): Framing {
    const last = this.end - OPENING.length
    let at = this.start + 1
    while (at <= last && !spells(this.bytes, at, OPENING)) at++
    this.consume(at)
    return 'garbled'
  }

  private skipPastTrailer(statedEnd: number): Framing {
    const from = Math.max(statedEnd - TRAILER_BYTES - 1, this.start + this.searched)
    const last = Math.min(this.end, this.start + this.maxMessageBytes) - TRAILER_OPENING.length
    for (let at = from; at <= last; at++) {
      if (!spells(this.bytes, at, TRAILER_OPENING)) continue
      // The checksum's digits are left to be skipped like any other noise.
      this.consume(at + TRAILER_OPENING.length)
      return 'garbled'
    }
    this.searched = last - this.start
    return this.pendingBytes >= this.maxMessageBytes ? 'oversized' : 'incomplete'
  }

  private consume(upTo: number): void {
    this.start = upTo
    this.searched = 0
  }

  private moveToSpill(extraBytes: number): void {
    const needed = this.pendingBytes + extraBytes
    // Twice the room keeps the copying linear when input trickles in.
    if (needed * 2 > this.spill.length) this.spill = Buffer.allocUnsafeSlow(needed * 4)
    this.end = this.bytes.copy(this.spill, 0, this.start, this.end)
    this.start = 0
    this.bytes = this.spill
  }
}
