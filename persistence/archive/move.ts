import { setTimeout as pause } from 'node:timers/promises'
import type { Instant } from '../../core/units.js'
import type { LmdbStore } from '../lmdb-store.js'
import { loadBatch } from '../load-batch.js'
import { SnapshotFiles } from '../snapshot/files.js'
import { openSnapshot } from '../snapshot/recover.js'
import type { OnBatch } from '../store.js'
import { Archive, type SegmentFile } from './archive.js'

/** Before compression. */
const SEGMENT_BYTES = 64 * 1024 * 1024
/** A running venue's commit waits for each removal, so they are short and leave gaps. */
const BYTES_PER_REMOVAL = 4 * 1024 * 1024
const BATCHES_PER_REMOVAL = 2000
const PAUSE_MS = 10

/** The batch of the oldest sound snapshot. It stays, so that no restart needs the archive. */
function firstNeeded(directory: string, store: LmdbStore): number {
  const files = new SnapshotFiles(directory)
  const isSound = (batch: number): boolean => {
    try {
      const bytes = files.read(batch)
      return bytes !== undefined && openSnapshot(bytes, batch, store).batch === batch
    } catch {
      return false
    }
  }
  return files.list().find(isSound) ?? 0
}

/** A segment's worth of batches from `first`, short of batch `end` and of the time `before`. */
function gather(store: LmdbStore, first: number, end: number, before: Instant): Buffer[] {
  const records: Buffer[] = []
  // The batch before may be in a segment that was moved away. Then `first` is taken on trust.
  let previous = first === 1 ? 0 : undefined
  for (let number = first, size = 0; number < end && size < SEGMENT_BYTES; number++) {
    const batch = loadBatch(store, number, previous)
    if (before < Infinity && [...batch.commands()].some(({ time }) => time >= before)) break
    previous = batch.checksum
    records.push(batch.record)
    size += batch.record.length
  }
  store.refresh()
  return records
}

async function remove(store: LmdbStore, first: number, records: readonly Buffer[]): Promise<void> {
  for (let next = 0; next < records.length; await pause(PAUSE_MS)) {
    const start = next
    const end = Math.min(records.length, start + BATCHES_PER_REMOVAL)
    for (let size = 0; next < end && size < BYTES_PER_REMOVAL;) size += records[next++].length
    store.removeBatches(first + start, first + next - 1)
  }
}

/**
 * Moves old batches from the journal to the archive, beside a running venue or not. A batch leaves
 * the journal only once its segment is on disk, so an interruption loses nothing.
 */
export async function archiveBatches(
  directory: string,
  store: LmdbStore,
  before: Instant = Infinity,
  onBatch: OnBatch = () => {},
): Promise<SegmentFile[]> {
  const archive = new Archive(directory)
  const end = firstNeeded(directory, store)
  const made: SegmentFile[] = []
  const start = store.firstBatchNumber()
  for (;;) {
    const first = store.firstBatchNumber()
    onBatch(first - start, end - start)
    const records = gather(store, first, end, before)
    if (records.length === 0) return made
    made.push(await archive.add(first, records))
    await remove(store, first, records)
  }
}
