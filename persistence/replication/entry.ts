import { ReplicationError } from './log.js'

const FORMAT = 1
const TERM_BYTES = 16
const TERM_AT = 1
const BATCH_AT = TERM_AT + TERM_BYTES
const CHECKSUM_AT = BATCH_AT + 6
const OFFSET_AT = CHECKSUM_AT + 4
const TOTAL_AT = OFFSET_AT + 4
export const ENTRY_HEADER_BYTES = TOTAL_AT + 4

/** Where a journal ends. The checksum is chained, so it stands for the whole history. */
export interface Head {
  readonly batch: number
  readonly checksum: number
}

/**
 * A piece of a batch's record or, with no bytes, a mark that its writer is the primary. Its head
 * is the last batch that is whole in the log once this entry is there.
 */
export interface Entry extends Head {
  /** Where the piece starts in the record. */
  readonly offset: number
  /** The length of the whole record. */
  readonly total: number
  readonly bytes: Buffer
}

export function markAt(head: Head): Entry {
  return { ...head, offset: 0, total: 0, bytes: Buffer.alloc(0) }
}

export function endsBatch({ offset, total, bytes }: Entry): boolean {
  return total > 0 && offset + bytes.length === total
}

/** `term` is unique to one spell as primary, so that a writer can tell its entries from any other's. */
export function encodeEntry(term: string, entry: Entry): Buffer {
  const header = Buffer.alloc(ENTRY_HEADER_BYTES)
  header[0] = FORMAT
  header.write(term, TERM_AT, TERM_BYTES)
  header.writeUIntLE(entry.batch, BATCH_AT, 6)
  header.writeUInt32LE(entry.checksum, CHECKSUM_AT)
  header.writeUInt32LE(entry.offset, OFFSET_AT)
  header.writeUInt32LE(entry.total, TOTAL_AT)
  return Buffer.concat([header, entry.bytes])
}

export function decodeEntry(stored: Buffer): Entry {
  if (stored.length < ENTRY_HEADER_BYTES || stored[0] !== FORMAT) {
    throw new ReplicationError(
      "The cluster's stream holds an entry that this version of Cierzo cannot read.",
    )
  }
  return {
    batch: stored.readUIntLE(BATCH_AT, 6),
    checksum: stored.readUInt32LE(CHECKSUM_AT),
    offset: stored.readUInt32LE(OFFSET_AT),
    total: stored.readUInt32LE(TOTAL_AT),
    bytes: stored.subarray(ENTRY_HEADER_BYTES),
  }
}
