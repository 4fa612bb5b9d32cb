import { randomInt } from 'node:crypto'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { seedIdHash } from '../core/order-ids/packed-id.js'
import { archiveBatches } from '../persistence/archive/move.js'
import { JOURNAL_FILE, LmdbStore } from '../persistence/lmdb-store.js'
import { type Verdict, verifyDirectory } from '../persistence/verify.js'
import { InputError } from '../proto/input-error.js'
import { withProgress } from './progress.js'
import { timeFlag } from './time-flags.js'

export interface StorageFlags {
  readonly data: string
  readonly json?: boolean
}

export interface ArchiveFlags extends StorageFlags {
  readonly until?: string
}

export async function withStore<Result>(
  data: string,
  mode: 'read' | 'disk',
  work: (store: LmdbStore) => Result | Promise<Result>,
): Promise<Result> {
  if (!existsSync(join(data, JOURNAL_FILE))) {
    throw new InputError(`${data} is not a data directory: it has no ${JOURNAL_FILE}.`)
  }
  seedIdHash(randomInt(2 ** 32))
  const store = new LmdbStore(data, mode)
  try {
    return await work(store)
  } finally {
    await store.close()
  }
}

export async function verify({ data, json }: StorageFlags): Promise<void> {
  const verdict = await withProgress('Verifying', (progress) =>
    withStore(data, 'read', (store) =>
      verifyDirectory(data, store, progress.update.bind(progress)),
    ),
  ).catch((error: Error): Verdict => {
    if (error instanceof InputError) throw error
    return { ok: false, batch: 0, fault: error.message }
  })
  if (json) console.log(JSON.stringify(verdict))
  if (!verdict.ok) throw new Error(verdict.fault)
  if (json) return
  const { batches, replayed, snapshots, digest } = verdict
  console.log(
    `${data} is sound. Batches: ${batches}, replayed: ${replayed}, snapshots: ${snapshots}.`,
  )
  console.log(`The market's digest is ${digest}.`)
}

export async function archive({ data, until, json }: ArchiveFlags): Promise<void> {
  const limit = until === undefined ? undefined : timeFlag('--until', until)
  const segments = await withProgress('Archiving', (progress) =>
    withStore(data, 'disk', (store) =>
      archiveBatches(data, store, limit, progress.update.bind(progress)),
    ),
  )
  if (json) {
    const moved = segments.map(({ path, first, last }) => ({
      path,
      firstBatch: first,
      lastBatch: last,
    }))
    return console.log(JSON.stringify({ segments: moved }))
  }
  for (const { path, first, last } of segments) {
    console.log(`Moved batches ${first} to ${last} into ${path}.`)
  }
  if (segments.length === 0) {
    console.log('Nothing to archive. A batch must be older than the oldest snapshot.')
  }
}
