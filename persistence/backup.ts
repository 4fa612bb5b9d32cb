import { existsSync } from 'node:fs'
import { chmod, copyFile, mkdir, mkdtemp, readdir, rename, rm, stat } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { JOURNAL_FILE, LmdbStore } from './lmdb-store.js'
import { makeDirectory, syncPath } from './sync-path.js'

/** The journal's name until a backup is whole. No venue opens a directory that has only this. */
export const UNFINISHED_JOURNAL = `${JOURNAL_FILE}.unfinished`

const ATTEMPTS = 3
/** The journal is copied through LMDB, and the rest of these mean nothing in another place. */
const LEFT_OUT = /^(journal\.mdb|owner\.mdb|lost\+found$)/

/** The venue deletes what it no longer needs, even while that is being copied. */
async function unlessGone<Result>(
  source: string,
  work: Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await work
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT' || existsSync(source)) throw error
    return undefined
  }
}

/** Follows links, since an archive may well be kept on another disk. */
async function copyTree(from: string, to: string): Promise<void> {
  const source = await stat(from)
  if (source.isDirectory()) {
    await mkdir(to, { mode: 0o700 })
    for (const name of await readdir(from)) await copyEntry(from, to, name)
  } else if (source.isFile()) await copyFile(from, to)
  else return
  await syncPath(to)
}

function copyEntry(from: string, to: string, name: string): Promise<void> {
  return unlessGone(join(from, name), copyTree(join(from, name), join(to, name)))
}

async function listArchive(data: string): Promise<string> {
  const archive = join(data, 'archive')
  return ((await unlessGone(archive, readdir(archive))) ?? []).sort().join('/')
}

async function copyJournal(data: string, to: string): Promise<number> {
  const source = new LmdbStore(data, 'read')
  const path = join(to, UNFINISHED_JOURNAL)
  await source.copyTo(path).finally(() => source.close())
  await chmod(path, 0o600)
  await syncPath(path)
  const copy = new LmdbStore(to, 'read', UNFINISHED_JOURNAL)
  try {
    copy.checkEveryPage()
    return copy.lastBatchNumber()
  } finally {
    await copy.close()
    await rm(`${path}-lock`, { force: true })
  }
}

/**
 * The order makes the copy consistent. A snapshot is written after its batch, so snapshots go
 * before the journal. A person is written before the batch that names them, so people go after.
 * Gives the last batch, or nothing if batches moved to the archive meanwhile.
 */
async function copyOnce(data: string, to: string): Promise<number | undefined> {
  const archived = await listArchive(data)
  await copyEntry(data, to, 'snapshots')
  await copyEntry(data, to, 'archive')
  const lastBatch = await copyJournal(data, to)
  if (archived !== (await listArchive(data))) return undefined
  for (const name of await readdir(data)) {
    if (name === 'snapshots' || name === 'archive' || LEFT_OUT.test(name)) continue
    await copyEntry(data, to, name)
  }
  return lastBatch
}

/**
 * Copies a data directory, in use or not, to the new directory `out`. Gives its last batch.
 * `onAttempt` is told where the copy grows until it is whole.
 */
export async function backUp(
  data: string,
  out: string,
  onAttempt: (directory: string) => void = () => {},
): Promise<number> {
  await makeDirectory(dirname(out))
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    let made = await mkdtemp(`${out}.unfinished-`)
    try {
      onAttempt(made)
      const lastBatch = await copyOnce(data, made)
      if (lastBatch !== undefined) {
        await rename(join(made, UNFINISHED_JOURNAL), join(made, JOURNAL_FILE))
        await syncPath(made)
        // This fails if anything has been put at `out` meanwhile.
        await rename(made, out)
        made = out
        await syncPath(dirname(out))
        return lastBatch
      }
    } catch (error) {
      await rm(made, { recursive: true, force: true })
      throw error
    }
    await rm(made, { recursive: true })
  }
  throw new Error('batches were being archived all the while')
}
