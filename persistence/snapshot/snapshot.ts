import { createHash } from 'node:crypto'
import { constants, crc32, deflateRawSync, inflateRawSync } from 'node:zlib'
import { Market, RULES_VERSION } from '../../core/market.js'
import type { MarketState } from '../../core/state.js'
import type { Checkpoint, Journal } from '../journal.js'
import { readState } from './state-reader.js'
import { writeState } from './state-writer.js'

// docs/storage.md has the layout.
const MAGIC = Buffer.from('CZSN')
const SNAPSHOT_FORMAT = 1
const FORMAT_AT = 4
const CHECKSUM_AT = 8
const RULES_AT = 12
const HEADER_SIZE = 16

/** A market and its journal's streams, just after one batch. Recovering from it uses it up. */
export interface Snapshot extends Checkpoint {
  readonly market: Market
}

/** Call it between batches. */
export function encodeSnapshot(journal: Journal, market: Market): Buffer {
  const state = writeState({ ...journal.checkpoint(), state: market.view }, 'exact')
  const body = deflateRawSync(state, { level: constants.Z_BEST_SPEED })
  const bytes = Buffer.concat([MAGIC, Buffer.alloc(HEADER_SIZE - MAGIC.length), body])
  bytes.writeInt32LE(SNAPSHOT_FORMAT, FORMAT_AT)
  bytes.writeInt32LE(RULES_VERSION, RULES_AT)
  bytes.writeUInt32LE(crc32(bytes.subarray(RULES_AT)), CHECKSUM_AT)
  return bytes
}

/** Why these bytes cannot be read as a snapshot, if they cannot. */
function snapshotFault(bytes: Buffer): string | undefined {
  if (bytes.length < HEADER_SIZE) return 'is cut short'
  if (!bytes.subarray(0, MAGIC.length).equals(MAGIC)) return 'is not a snapshot'
  const format = bytes.readInt32LE(FORMAT_AT)
  if (format !== SNAPSHOT_FORMAT) {
    return `has format ${format}, and this version of Cierzo reads format ${SNAPSHOT_FORMAT}`
  }
  if (bytes.readUInt32LE(CHECKSUM_AT) !== crc32(bytes.subarray(RULES_AT))) {
    return 'fails its checksum'
  }
  const rules = bytes.readInt32LE(RULES_AT)
  return rules > RULES_VERSION ? `was written under newer rules, version ${rules}` : undefined
}

export function decodeSnapshot(bytes: Buffer): Snapshot {
  const fault = snapshotFault(bytes)
  if (fault !== undefined) throw new Error(`The snapshot ${fault}.`)
  const stored = readState(inflateRawSync(bytes.subarray(HEADER_SIZE)))
  const { state, ...checkpoint } = stored as Checkpoint & { state: MarketState }
  return { ...checkpoint, market: new Market(state) }
}

/** The same for two markets in the same state, whether each ran, replayed or was restored. */
export function stateDigest(market: Market): string {
  return digestOf(market.view)
}

export function digestOf(value: unknown): string {
  return createHash('sha256').update(writeState(value, 'canonical')).digest('hex')
}
