import type { LeaseRecord, LeaseStore, ReplicatedLog } from '../../persistence/replication/log.js'

/** A log in memory, for tests and simulations. Wrap it to delay or lose calls and answers. */
export class MemoryLog implements ReplicatedLog {
  private readonly entries: Buffer[] = []
  private first = 1

  constructor(
    readonly maxEntryBytes = 256 * 1024,
    private readonly entriesKept = Infinity,
  ) {}

  publish(entry: Buffer, last: number): Promise<boolean> {
    if (entry.length > this.maxEntryBytes) return Promise.reject(new Error('Entry too large.'))
    if (last !== this.last) return Promise.resolve(false)
    if (this.entries.push(entry) > this.entriesKept) {
      this.entries.shift()
      this.first++
    }
    return Promise.resolve(true)
  }

  read(from: number, limit: number): Promise<Buffer[]> {
    const start = from - this.first
    return Promise.resolve(start < 0 ? [] : this.entries.slice(start, start + limit))
  }

  bounds(): Promise<{ first: number; last: number }> {
    return Promise.resolve({ first: this.first, last: this.last })
  }

  private get last(): number {
    return this.first + this.entries.length - 1
  }
}

export class MemoryLeaseStore implements LeaseStore {
  private record: LeaseRecord = { holder: '', revision: 0 }

  read(): Promise<LeaseRecord> {
    return Promise.resolve(this.record)
  }

  write(holder: string, revision: number): Promise<boolean> {
    if (revision !== this.record.revision) return Promise.resolve(false)
    this.record = { holder, revision: revision + 1 }
    return Promise.resolve(true)
  }
}
