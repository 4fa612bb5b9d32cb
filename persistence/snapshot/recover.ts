import type { Market } from '../../core/market.js'
import { Batch } from '../format/batch.js'
import { Journal } from '../journal.js'
import type { LmdbStore } from '../lmdb-store.js'
import { SnapshotFiles } from './files.js'
import { decodeSnapshot, type Snapshot } from './snapshot.js'

export interface RecoveryOptions {
  /** The last batch to replay, if not the store's last. */
  readonly upTo?: number | undefined
  /** Hears of each snapshot that is passed over. */
  readonly warn: (message: string) => void
}

/** Decodes the snapshot of that batch. It throws if it is damaged, or is not of this journal. */
export function openSnapshot(bytes: Buffer, batch: number, store: LmdbStore): Snapshot {
  const record = store.batch(batch)
  // Decoding takes a while, and a reader that lingers keeps the writer from reusing pages.
  store.refresh()
  const snapshot = decodeSnapshot(bytes)
  if (snapshot.batch !== batch) throw new Error(`The snapshot is of batch ${snapshot.batch}.`)
  if (record === undefined || new Batch(record).checksum !== snapshot.checksum) {
    throw new Error(`The snapshot does not belong to the journal's batch ${batch}.`)
  }
  return snapshot
}

/** Recovers from the latest sound snapshot, or from the first batch if there is none. */
export function recoverLatest(
  directory: string,
  store: LmdbStore,
  { upTo, warn }: RecoveryOptions,
): { journal: Journal; market: Market } {
  const files = new SnapshotFiles(directory)
  const batches = files.list().filter((batch) => batch <= (upTo ?? Infinity))
  store.refresh()
  const last = store.lastBatchNumber()
  for (const batch of batches.reverse()) {
    if (batch > last) throw new Error(shortJournal(last, files.pathOf(batch)))
    let from: Snapshot | undefined
    try {
      const bytes = files.read(batch)
      from = bytes && openSnapshot(bytes, batch, store)
    } catch (error) {
      warn(`${files.pathOf(batch)} is passed over. ${(error as Error).message}`)
    }
    if (from !== undefined) return Journal.recover(store, { from, upTo })
  }
  return Journal.recover(store, { upTo })
}

export function shortJournal(last: number, snapshotPath: string): string {
  return (
    `The journal ends at batch ${last}, before ${snapshotPath}, so it has lost acknowledged ` +
    'batches. Restore a backup, or delete that snapshot to go on without them.'
  )
}
