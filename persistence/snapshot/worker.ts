import { randomInt } from 'node:crypto'
import { constants, getPriority, setPriority } from 'node:os'
import { workerData } from 'node:worker_threads'
import { seedIdHash } from '../../core/order-ids/packed-id.js'
import { LmdbStore } from '../lmdb-store.js'
import { serveJobs } from '../worker-queue.js'
import { SnapshotFiles } from './files.js'
import { recoverLatest } from './recover.js'
import { encodeSnapshot } from './snapshot.js'
import type { Taken } from './snapshotter.js'

const directory = workerData as string

seedIdHash(randomInt(2 ** 32))
// Only on Linux is a priority a thread's own. Elsewhere this would slow the trading thread too.
if (process.platform === 'linux') {
  setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL))
}

serveJobs(async (upTo: number): Promise<Taken> => {
  const warnings: string[] = []
  const store = new LmdbStore(directory, 'read')
  let recovered
  try {
    recovered = recoverLatest(directory, store, { upTo, warn: (text) => warnings.push(text) })
  } finally {
    await store.close()
  }
  const bytes = encodeSnapshot(recovered.journal, recovered.market)
  await new SnapshotFiles(directory).write(upTo, bytes)
  return { size: bytes.length, warnings }
})
