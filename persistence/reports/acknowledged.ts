import { existsSync } from 'node:fs'
import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { Store } from '../store.js'
import { syncPath } from '../sync-path.js'

const CLUSTER_MARK = 'clustered'

/** Tells other processes that this journal's last batch may still wait for its quorum. */
export async function markClustered(directory: string): Promise<void> {
  await writeFile(join(directory, CLUSTER_MARK), '')
  await syncPath(directory)
}

/** The last batch that a reader in another process can be sure will never be taken back. */
export function lastAcknowledged(directory: string, store: Store): number {
  const last = store.lastBatchNumber()
  return existsSync(join(directory, CLUSTER_MARK)) ? Math.max(0, last - 1) : last
}
