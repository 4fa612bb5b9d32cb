import { join } from 'node:path'
import { open, type RootDatabase } from 'lmdb'
import type { IndexPage, ReplicaStore } from './store.js'

/** `disk` commits with a sync. `os` leaves the writing to the operating system. */
export type Durability = 'disk' | 'os'

export const JOURNAL_FILE = 'journal.mdb'

// One keyspace keeps the pages written by a commit few. Batches sort last, so each is an append.
const INDEX_PREFIX = 0x10
const BATCH_PREFIX = 0xf0
const NUMBER_BYTES = 6
const LAST_NUMBER = 2 ** (8 * NUMBER_BYTES) - 1

function batchKey(number: number): Buffer {
  const key = Buffer.allocUnsafe(1 + NUMBER_BYTES)
  key[0] = BATCH_PREFIX
  key.writeUIntBE(number, 1, NUMBER_BYTES)
  return key
}

function indexKey(stream: string, position: number): Buffer {
  const name = Buffer.from(stream)
  const key = Buffer.alloc(3 + name.length + NUMBER_BYTES, INDEX_PREFIX)
  key.writeUInt16BE(name.length, 1)
  name.copy(key, 3)
  key.writeUIntBE(position, 3 + name.length, NUMBER_BYTES)
  return key
}

export class LmdbStore implements ReplicaStore {
  private readonly database: RootDatabase<Buffer, Buffer>

  constructor(directory: string, mode: Durability | 'read') {
    this.database = open<Buffer, Buffer>({
      path: join(directory, JOURNAL_FILE),
      encoding: 'binary',
      keyEncoding: 'binary',
      readOnly: mode === 'read',
      noSync: mode === 'os',
      // With this on, lmdb would return from a commit before it has synced.
      overlappingSync: false,
    })
  }

  append(number: number, record: Buffer, pages: readonly IndexPage[]): void {
    const { database } = this
    database.transactionSync(() => {
      for (const page of pages) database.putSync(indexKey(page.stream, page.last), page.bytes)
      // lmdb answers false here, though its types say that it answers nothing.
      const stored: unknown = database.putSync(batchKey(number), record, { append: true })
      if (stored === false) throw new Error(`Batch ${number} is already in the journal.`)
    })
  }

  dropLast(pages: readonly IndexPage[]): void {
    const { database } = this
    const key = batchKey(this.lastBatchNumber())
    database.transactionSync(() => {
      for (const page of pages) database.removeSync(indexKey(page.stream, page.last))
      database.removeSync(key)
    })
  }

  batch(number: number): Buffer | undefined {
    return this.database.getBinary(batchKey(number))
  }

  lastBatchNumber(): number {
    const range = { start: batchKey(LAST_NUMBER), end: batchKey(0), reverse: true, limit: 1 }
    for (const key of this.database.getKeys(range)) return key.readUIntBE(1, NUMBER_BYTES)
    return 0
  }

  indexPage(stream: string, position: number): Buffer | undefined {
    const range = {
      start: indexKey(stream, position),
      end: indexKey(stream, LAST_NUMBER),
      limit: 1,
    }
    for (const { value } of this.database.getRange(range)) return Buffer.from(value)
    return undefined
  }

  /** Lets a reader see what another thread has committed since it last looked. */
  refresh(): void {
    this.database.resetReadTxn()
  }

  close(): Promise<void> {
    return this.database.close()
  }
}
