import { join } from 'node:path'
import { open } from 'lmdb'

export interface DirectoryLock {
  release(): Promise<void>
}

/**
 * Claims a data directory for one writer. The claim is a read transaction held open on an empty
 * database. LMDB backs its readers with a kernel file lock, so the claim dies with its process,
 * however that ends, and no stale process id can be mistaken for it.
 */
export async function lockDirectory(directory: string): Promise<DirectoryLock> {
  const database = open({ path: join(directory, 'owner.mdb'), overlappingSync: false })
  const claim = database.useReadTransaction()
  const release = (): Promise<void> => {
    claim.done()
    return database.close()
  }
  database.readerCheck()
  const readers = [...database.readerList().matchAll(/^\s*(\d+) /gm)].map(([, id]) => Number(id))
  const other = readers.find((id) => id !== process.pid)
  if (other === undefined) return { release }
  await release()
  throw new Error(`${directory} is in use by another server, process ${other}.`)
}
