import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import { crc32, deflateRawSync, inflateRawSync } from 'node:zlib'
import { ByteReader, ByteWriter } from '../format/bytes.js'
import { archiveFault } from './fault.js'

// A segment is its compressed blocks, their index, and a trailer. docs/storage.md has the layout.
const MAGIC = Buffer.from('CZAR')
const SEGMENT_FORMAT = 1
const TRAILER_SIZE = 16
/** Before compression. Reading one batch inflates its whole block. */
const BLOCK_BYTES = 128 * 1024

/** Its first batch, its offset, its length and its CRC-32. */
type Block = readonly [number, number, number, number]

/** `records` are consecutive batches, from number `first`. */
export function encodeSegment(first: number, records: readonly Buffer[]): Buffer {
  const parts: Buffer[] = []
  const blocks: Block[] = []
  const out = new ByteWriter(2 * BLOCK_BYTES)
  for (let next = 0, offset = 0; next < records.length; out.length = 0) {
    const start = first + next
    while (next < records.length && out.length < BLOCK_BYTES) out.block(records[next++])
    const packed = deflateRawSync(out.written)
    blocks.push([start, offset, packed.length, crc32(packed)])
    parts.push(packed)
    offset += packed.length
  }
  const index = Buffer.from(JSON.stringify(blocks))
  out.int(index.length)
  out.int(crc32(index))
  out.int(SEGMENT_FORMAT)
  return Buffer.concat([...parts, index, out.written, MAGIC])
}

/** Reads batches from one segment, and keeps the block last read. */
export class SegmentReader {
  private readonly blocks: readonly Block[]
  private inflated: { block: Block; records: Buffer[] } | undefined

  constructor(readonly path: string) {
    const trailer = this.read(-TRAILER_SIZE, TRAILER_SIZE)
    if (!trailer.subarray(-MAGIC.length).equals(MAGIC)) throw this.fault('is cut short or damaged')
    const format = trailer.readInt32LE(8)
    if (format !== SEGMENT_FORMAT) {
      throw this.fault(`has format ${format}, and this version of Cierzo reads ${SEGMENT_FORMAT}`)
    }
    const length = trailer.readUInt32LE(0)
    const index = this.checked(this.read(-TRAILER_SIZE - length, length), trailer.readUInt32LE(4))
    this.blocks = JSON.parse(index.toString()) as Block[]
  }

  batch(number: number): Buffer {
    const block = this.blocks.findLast(([first]) => first <= number)
    const record = block && this.recordsOf(block).at(number - block[0])
    if (record === undefined) throw this.fault(`does not hold batch ${number}`)
    return record
  }

  private recordsOf(block: Block): Buffer[] {
    if (this.inflated?.block === block) return this.inflated.records
    const [, offset, length, checksum] = block
    const input = new ByteReader(inflateRawSync(this.checked(this.read(offset, length), checksum)))
    const records: Buffer[] = []
    while (!input.done) records.push(input.block())
    this.inflated = { block, records }
    return records
  }

  /** A negative offset counts from the end. */
  private read(offset: number, length: number): Buffer {
    const file = this.open()
    try {
      const { size } = fstatSync(file)
      const start = offset < 0 ? size + offset : offset
      if (start < 0 || start + length > size) throw this.fault('is cut short or damaged')
      const bytes = Buffer.alloc(length)
      readSync(file, bytes, 0, length, start)
      return bytes
    } finally {
      closeSync(file)
    }
  }

  private open(): number {
    try {
      return openSync(this.path, 'r')
    } catch (error) {
      throw this.fault(`cannot be opened: ${(error as NodeJS.ErrnoException).code}`)
    }
  }

  private checked(bytes: Buffer, checksum: number): Buffer {
    if (crc32(bytes) !== checksum) throw this.fault('fails its checksum')
    return bytes
  }

  private fault(what: string): Error {
    return archiveFault(`${this.path} ${what}.`)
  }
}
