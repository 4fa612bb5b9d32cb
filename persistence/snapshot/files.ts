import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { readdir, rename, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { makeDirectory, syncPath } from '../sync-path.js'

const KEPT = 3
const NAME = /^\d{15}\.snapshot$/
const UNFINISHED = '.unfinished'

/** The snapshots of a data directory, each named after its batch. */
export class SnapshotFiles {
  private readonly folder: string

  constructor(directory: string) {
    this.folder = join(directory, 'snapshots')
  }

  /** Their batches, oldest first. */
  list(): number[] {
    const names = existsSync(this.folder) ? readdirSync(this.folder) : []
    return names
      .filter((name) => NAME.test(name))
      .sort()
      .map((name) => parseInt(name, 10))
  }

  pathOf(batch: number): string {
    return join(this.folder, `${String(batch).padStart(15, '0')}.snapshot`)
  }

  /** Gives nothing if the venue has deleted it since it was listed. */
  read(batch: number): Buffer | undefined {
    try {
      return readFileSync(this.pathOf(batch))
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined
      throw error
    }
  }

  /** Stores it whole or not at all, and then deletes all but the latest few. */
  async write(batch: number, bytes: Buffer): Promise<void> {
    await makeDirectory(this.folder)
    const path = this.pathOf(batch)
    try {
      await writeFile(path + UNFINISHED, bytes, { mode: 0o600 })
      await syncPath(path + UNFINISHED)
      await rename(path + UNFINISHED, path)
    } finally {
      const leftovers = (await readdir(this.folder)).filter((name) => name.endsWith(UNFINISHED))
      for (const name of leftovers) await rm(join(this.folder, name), { force: true })
    }
    await syncPath(this.folder)
    for (const old of this.list().slice(0, -KEPT)) await rm(this.pathOf(old), { force: true })
  }
}
