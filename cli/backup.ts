import { existsSync, lstatSync, realpathSync } from 'node:fs'
import { basename, dirname, join, resolve, sep } from 'node:path'
import { backUp } from '../persistence/backup.js'
import { JOURNAL_FILE } from '../persistence/lmdb-store.js'
import { InputError } from '../proto/input-error.js'

export interface BackupOptions {
  readonly data: string
  readonly out: string
  readonly json?: boolean
}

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

export async function backup(options: BackupOptions): Promise<void> {
  const [data, out] = [resolve(options.data), resolve(options.out)]
  checkPlaces(data, out)
  const lastBatch = await backUp(data, out).catch((cause: Error) => {
    throw new Error(`No backup was made: ${cause.message}`, { cause })
  })
  console.log(
    options.json
      ? JSON.stringify({ out, lastBatch })
      : `Backed up ${data} to ${out}, up to batch ${lastBatch}.`,
  )
}
