import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { open, type RootDatabase } from 'lmdb'
import { Archive } from './archive/archive.js'
import { archiveFault } from './archive/fault.js'
import { DiskRoom } from './disk-room.js'
import { commitFault, headerFault, pageFault } from './lmdb-file.js'
import type { IndexPage, ReplicaStore } from './store.js'

/** `disk` commits with a sync. `os` leaves the writing to the operating system. */
export type Durability = 'disk' | 'os'

export const JOURNAL_FILE = 'journal.mdb'

// One keyspace keeps the pages written by a commit few. Batches sort last, so each is an append.
const INDEX_PREFIX = 0x10
const BATCH_PREFIX = 0xf0
const NUMBER_BYTES = 6
const LAST_NUMBER = 2 ** (8 * NUMBER_BYTES) - 1
/** Bounded, so that the time to start does not follow the history. */
const PAGES_CHECKED_AT_OPEN = 8192
const BATCHES_PER_READER_CHECK = 1024
/** A reader that lingers keeps the writer from reusing pages, so a long run lets go this often. */
const READS_PER_REFRESH = 256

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
  private readonly path: string
  private readonly archive: Archive
  /** Set if the file is written through its memory map. */
  private readonly room: DiskRoom | undefined
  private reads = 0

  /** It throws, naming the fault, rather than let LMDB read a damaged file. */
  constructor(directory: string, mode: Durability | 'read', file = JOURNAL_FILE) {
    this.archive = new Archive(directory)
    const path = (this.path = join(directory, file))
    // Without a sync, the five system calls that this saves are most of a commit.
    const useWritemap = mode === 'os' && process.platform === 'linux'
    this.room = useWritemap ? new DiskRoom(path) : undefined
    if (existsSync(path)) this.checkFile(mode)
    else if (mode === 'read') throw new Error(`${path} does not exist.`)
    this.database = open<Buffer, Buffer>({
      path,
      noSubdir: true,
      encoding: 'binary',
      keyEncoding: 'binary',
      readOnly: mode === 'read',
      noSync: mode === 'os',
      useWritemap,
      // With this on, lmdb would return from a commit before it has synced.
      overlappingSync: false,
    })
    try {
      this.checkPages(PAGES_CHECKED_AT_OPEN)
    } catch (error) {
      void this.database.close()
      throw error
    }
  }

  /** It throws if any page of the file is unsafe to read. */
  checkEveryPage(): void {
    this.checkPages(Infinity)
  }

  /** Copies the file as of one commit, while the writer goes on. */
  copyTo(path: string): Promise<void> {
    return this.database.backup(path, false)
  }

  append(number: number, record: Buffer, pages: readonly IndexPage[]): void {
    const { database } = this
    // A reader that was killed would keep every freed page from being used again.
    if (number % BATCHES_PER_READER_CHECK === 0) database.readerCheck()
    this.room?.claim(record.length)
    this.commit(() => {
      for (const page of pages) database.putSync(indexKey(page.stream, page.last), page.bytes)
      // lmdb answers false here, though its types say that it answers nothing.
      const stored: unknown = database.putSync(batchKey(number), record, { append: true })
      if (stored === false) throw new Error(`Batch ${number} is already in the journal.`)
    })
  }

  dropLast(pages: readonly IndexPage[]): void {
    const { database } = this
    const key = batchKey(this.lastBatchNumber())
    this.commit(() => {
      for (const page of pages) database.removeSync(indexKey(page.stream, page.last))
      database.removeSync(key)
    })
  }

  batch(number: number): Buffer | undefined {
    if (++this.reads % READS_PER_REFRESH === 0) this.refresh()
    return this.database.getBinary(batchKey(number)) ?? this.archived(number)
  }

  /** The oldest batch that is not archived, or 0 if there is none. */
  firstBatchNumber(): number {
    const range = { start: batchKey(0), limit: 1 }
    for (const key of this.database.getKeys(range)) return key.readUIntBE(1, NUMBER_BYTES)
    return 0
  }

  /** For batches that are in the archive. Their pages are used again, and the file keeps its size. */
  removeBatches(first: number, last: number): void {
    const { database } = this
    this.commit(() => {
      for (let number = first; number <= last; number++) database.removeSync(batchKey(number))
    })
    this.refresh()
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

  private commit(write: () => void): void {
    try {
      this.database.transactionSync(write)
    } catch (cause) {
      const { code, message } = cause as Error & { code?: unknown }
      // LMDB's own errors have a number. It reports a write that ran out of room as an I/O error.
      if (typeof code !== 'number') throw cause
      throw new Error(
        `${this.path} cannot be written, and its disk may be full or failing: ${message}`,
        { cause },
      )
    }
  }

  private archived(number: number): Buffer | undefined {
    const record = this.archive.batch(number)
    if (record !== undefined || number < 1 || number >= this.firstBatchNumber()) return record
    throw archiveFault(
      `Batch ${number} is missing from the journal, and no segment in ${this.archive.folder} ` +
        'holds it. If one was moved away, put it back.',
    )
  }

  private checkFile(mode: Durability | 'read'): void {
    const { path } = this
    this.refuse(mode === 'read' ? headerFault(path) : commitFault(path))
    // Mapping it for writing would pad a file that was cut short, and so hide the cut.
    if (this.room !== undefined) this.refuse(pageFault(path, PAGES_CHECKED_AT_OPEN))
  }

  private checkPages(pages: number): void {
    // This keeps a writer from reusing the pages meanwhile.
    const reading = this.database.useReadTransaction()
    try {
      this.refuse(pageFault(this.path, pages))
    } finally {
      reading.done()
    }
    // Batches sort last. Any other key there is a damaged one, or another program's.
    const [last] = this.database.getKeys({ reverse: true, limit: 1 })
    if (last !== undefined && (last[0] !== BATCH_PREFIX || last.length !== 1 + NUMBER_BYTES)) {
      this.refuse('holds a record that is not part of a journal')
    }
  }

  private refuse(fault: string | undefined): void {
    if (fault === undefined) return
    throw new Error(`${this.path} ${fault}. Keep the file, and restore a backup.`)
  }
}
