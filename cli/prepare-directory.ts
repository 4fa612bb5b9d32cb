import { randomUUID } from 'node:crypto'
import { constants, existsSync, statSync } from 'node:fs'
import { access, chmod, rename, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { UNFINISHED_JOURNAL } from '../persistence/backup.js'
import { headerFault } from '../persistence/lmdb-file.js'
import { JOURNAL_FILE, LmdbStore } from '../persistence/lmdb-store.js'
import { makeDirectory, syncPath } from '../persistence/sync-path.js'
import { InputError } from '../proto/input-error.js'

const OWNER_FILE = 'owner.mdb'
const NEW_JOURNAL = `${JOURNAL_FILE}.new`
const LMDB_FILES = [JOURNAL_FILE, OWNER_FILE].flatMap((name) => [name, `${name}-lock`])
const SIGNS_OF_A_JOURNAL = ['people', 'snapshots', 'archive', `${JOURNAL_FILE}-lock`]
/** More than LMDB needs for its new files. It maps them, and on a full disk would get SIGBUS. */
const ROOM_TO_OPEN = 128 * 1024

const CAUSES: Record<string, string | undefined> = {
  EEXIST: 'a file is in the way',
  ENOTDIR: 'a file is in the way',
  EACCES: 'this user may not write to it, or to a file in it',
  EROFS: 'its file system is read-only',
  ENOSPC: 'there is no room on its disk',
  EFBIG: 'there is no room under the limit on file sizes',
  EDQUOT: 'its quota is used up',
}

async function checkWritable(directory: string): Promise<void> {
  const trial = join(directory, `${OWNER_FILE}.${randomUUID()}`)
  await writeFile(trial, Buffer.alloc(ROOM_TO_OPEN)).finally(() => rm(trial, { force: true }))
  for (const path of LMDB_FILES.map((name) => join(directory, name))) {
    if (existsSync(path)) await access(path, constants.R_OK | constants.W_OK)
  }
}

/** Makes the directory if need be, and sees that it can be claimed and written. */
export async function prepareDirectory(directory: string): Promise<void> {
  try {
    await makeDirectory(directory)
    await checkWritable(directory)
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException
    throw new InputError(`${directory} cannot be a data directory: ${CAUSES[code] ?? message}.`)
  }
  const owner = join(directory, OWNER_FILE)
  const fault = statSync(owner, { throwIfNoEntry: false })?.size ? headerFault(owner) : undefined
  if (fault === undefined) return
  throw new Error(`${owner} ${fault}. It holds no data: with no server running, delete it.`)
}

/**
 * Gives a new directory its journal, and refuses one that has lost it. The file is whole before it
 * takes its name, so an empty one is always damage. The directory must have been claimed.
 */
export async function ensureJournal(directory: string): Promise<void> {
  const has = (name: string): boolean => existsSync(join(directory, name))
  if (has(JOURNAL_FILE)) return
  if (has(UNFINISHED_JOURNAL)) throw new Error(`${directory} is a backup that was never finished.`)
  const sign = SIGNS_OF_A_JOURNAL.find(has)
  if (sign !== undefined) {
    throw new Error(
      `${directory} has ${sign} but no ${JOURNAL_FILE}. ` +
        'Restore a backup, or start a new market in an empty directory.',
    )
  }
  const path = join(directory, NEW_JOURNAL)
  await rm(path, { force: true })
  await new LmdbStore(directory, 'disk', NEW_JOURNAL).close()
  await rm(`${path}-lock`)
  await chmod(path, 0o600)
  await syncPath(path)
  await rename(path, join(directory, JOURNAL_FILE))
  await syncPath(directory)
}
