import { existsSync, lstatSync, readdirSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, join, resolve, sep } from 'node:path'
import { backUp } from '../persistence/backup.js'
import { JOURNAL_FILE } from '../persistence/lmdb-store.js'
import { InputError } from '../proto/input-error.js'
import { Progress } from './progress.js'

export interface BackupOptions {
  readonly data: string
  readonly out: string
  readonly json?: boolean
}

const POLL_MILLISECONDS = 200

/** Resolves the links in as much of the path as exists. */
function realPath(path: string): string {
  return existsSync(path) ? realpathSync(path) : join(realPath(dirname(path)), basename(path))
}

function checkPlaces(data: string, out: string): void {
  if (!existsSync(join(data, JOURNAL_FILE))) {
    throw new InputError(`${data} is not a data directory: it has no ${JOURNAL_FILE}.`)
  }
  if (lstatSync(out, { throwIfNoEntry: false }) !== undefined) {
    throw new InputError(`${out} exists, and a backup overwrites nothing. Name a new directory.`)
  }
  if (realPath(out).startsWith(realPath(data) + sep)) {
    throw new InputError(`${out} is inside the data directory. Name a place outside it.`)
  }
}

/** Files come and go while a venue runs. What cannot be read counts for nothing. */
function bytesIn(path: string): number {
  try {
    const found = statSync(path)
    if (!found.isDirectory()) return found.size
    return readdirSync(path).reduce((sum, name) => sum + bytesIn(join(path, name)), 0)
  } catch {
    return 0
  }
}

/** LMDB copies a journal in one call, so the measure of progress is the size of the copy. */
async function backUpWithProgress(data: string, out: string): Promise<number> {
  const progress = new Progress('Copying')
  if (!progress.isWatched) return backUp(data, out)
  const total = bytesIn(data)
  let timer: NodeJS.Timeout | undefined
  try {
    return await backUp(data, out, (copy) => {
      clearInterval(timer)
      progress.update(0, total)
      timer = setInterval(() => progress.update(bytesIn(copy), total), POLL_MILLISECONDS)
    })
  } finally {
    clearInterval(timer)
    progress.clear()
  }
}

export async function backup(options: BackupOptions): Promise<void> {
  const [data, out] = [resolve(options.data), resolve(options.out)]
  checkPlaces(data, out)
  const lastBatch = await backUpWithProgress(data, out).catch((cause: Error) => {
    throw new Error(`No backup was made: ${cause.message}`, { cause })
  })
  console.log(
    options.json
      ? JSON.stringify({ path: out, lastBatch })
      : `Backed up ${data} to ${out}, up to batch ${lastBatch}.`,
  )
}
