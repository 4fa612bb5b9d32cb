/** Marks a text that is too long for a length byte, or is not Latin-1. */
const LONG_TEXT = 0xff

function viewOf(bytes: Buffer): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
}

/** Appends little-endian values to a buffer that grows as needed and is reused. */
export class ByteWriter {
  length = 0
  private buffer: Buffer
  private view: DataView

  constructor(private capacity: number) {
    this.buffer = Buffer.alloc(capacity)
    this.view = viewOf(this.buffer)
  }

  /** What was written, valid until the next write. */
  get written(): Buffer {
    return this.buffer.subarray(0, this.length)
  }

  byte(value: number): void {
    const at = this.claim(1)
    this.buffer[at] = value
  }

  int(value: number): void {
    const at = this.claim(4)
    this.view.setInt32(at, value, true)
  }

  /** For whole numbers that may pass 32 bits. */
  long(value: number): void {
    const at = this.claim(8)
    this.view.setFloat64(at, value, true)
  }

  text(value: string): void {
    const { length } = value
    const at = this.claim(1 + length)
    const { buffer } = this
    let bits = 0
    buffer[at] = length
    for (let index = 0; index < length; index++) {
      const code = value.charCodeAt(index)
      bits |= code
      buffer[at + 1 + index] = code
    }
    if (bits <= 0xff && length < LONG_TEXT) return
    this.length = at
    this.byte(LONG_TEXT)
    this.block(Buffer.from(value, 'utf16le'))
  }

  json(value: unknown): void {
    this.block(Buffer.from(JSON.stringify(value)))
  }

  /** Bytes, after their count. */
  block(bytes: Uint8Array): void {
    this.int(bytes.length)
    const at = this.claim(bytes.length)
    this.buffer.set(bytes, at)
  }

  patchInt(at: number, value: number): void {
    this.view.setInt32(at, value, true)
  }

  private claim(size: number): number {
    const at = this.length
    this.length = at + size
    if (this.length > this.capacity) this.grow(at)
    return at
  }

  private grow(used: number): void {
    const old = this.buffer
    this.capacity = 2 * this.length
    this.buffer = Buffer.alloc(this.capacity)
    this.view = viewOf(this.buffer)
    old.copy(this.buffer, 0, 0, used)
  }
}

/** Reads what a `ByteWriter` wrote. */
export class ByteReader {
  private readonly view: DataView

  constructor(
    readonly bytes: Buffer,
    public at = 0,
  ) {
    this.view = viewOf(bytes)
  }

  get done(): boolean {
    return this.at >= this.bytes.length
  }

  byte(): number {
    return this.view.getUint8(this.at++)
  }

  int(): number {
    return this.view.getInt32((this.at += 4) - 4, true)
  }

  long(): number {
    return this.view.getFloat64((this.at += 8) - 8, true)
  }

  text(): string {
    const length = this.byte()
    if (length === LONG_TEXT) return this.block().toString('utf16le')
    return length === 0 ? '' : this.bytes.toString('latin1', this.at, (this.at += length))
  }

  json<Value>(): Value {
    return JSON.parse(this.block().toString()) as Value
  }

  block(): Buffer {
    const length = this.int()
    return this.bytes.subarray(this.at, (this.at += length))
  }
}
