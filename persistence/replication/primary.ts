import type { Replicator } from '../journal.js'
import { encodeEntry, ENTRY_HEADER_BYTES, type Head, markAt } from './entry.js'
import { DeposedError, type ReplicatedLog, ReplicationError } from './log.js'

export interface PrimaryOptions {
  /** Up to 16 bytes that no other spell as primary has used. */
  readonly term: string
  /** Waits between attempts. */
  pause(): Promise<void>
  /** Is told when the quorum is lost, with the cause, and when it is back. */
  onQuorum?(present: boolean, cause?: unknown): void
}

/**
 * Writes to the log, each entry on condition that the log ends with the one before. Once another
 * node has written, no write of this one can succeed: that alone keeps two from acknowledging.
 */
export class Primary implements Replicator {
  isStalled = false

  /** `position` is the log's last entry, and `head` the journal's end there. */
  constructor(
    private readonly log: ReplicatedLog,
    private position: number,
    private head: Head,
    private readonly options: PrimaryOptions,
  ) {}

  /** Resolves if no other node has taken over. Rejects with DeposedError if one has. */
  confirm(): Promise<void> {
    return this.publish(encodeEntry(this.options.term, markAt(this.head)))
  }

  /** Resolves once a quorum has the whole record, however long that takes. */
  async replicate(record: Buffer, head: Head): Promise<void> {
    const total = record.length
    const size = this.log.maxEntryBytes - ENTRY_HEADER_BYTES
    const entries: Buffer[] = []
    // All are copied before the first wait, since the record's buffer is used again.
    for (let offset = 0; offset < total; offset += size) {
      const reached = offset + size >= total ? head : this.head
      const bytes = record.subarray(offset, offset + size)
      entries.push(encodeEntry(this.options.term, { ...reached, offset, total, bytes }))
    }
    for (const entry of entries) await this.publish(entry)
    this.head = head
  }

  private async publish(entry: Buffer): Promise<void> {
    for (;;) {
      try {
        if (!(await this.log.publish(entry, this.position))) await this.checkStored(entry)
        break
      } catch (error) {
        if (error instanceof ReplicationError) throw error
        this.setStalled(true, error)
        await this.options.pause()
      }
    }
    this.position++
    this.setStalled(false)
  }

  /** What is in the way may be this very entry, from an attempt whose answer was lost. */
  private async checkStored(entry: Buffer): Promise<void> {
    const found = (await this.log.read(this.position + 1, 1)).at(0)
    if (found?.equals(entry)) return
    if (found === undefined) {
      const { first, last } = await this.log.bounds()
      if (last < this.position) {
        throw new ReplicationError("The cluster's stream has lost entries that it had confirmed.")
      }
      if (first <= this.position + 1) throw new Error('The stream has not settled yet.')
    }
    throw new DeposedError('Another node has taken over as primary.')
  }

  private setStalled(stalled: boolean, cause?: unknown): void {
    if (stalled === this.isStalled) return
    this.isStalled = stalled
    this.options.onQuorum?.(!stalled, cause)
  }
}
