/** An ordered log that a quorum of machines keeps. Any call rejects if no answer came in time. */
export interface ReplicatedLog {
  /** The largest entry that it takes. */
  readonly maxEntryBytes: number
  /**
   * Stores the entry at `last + 1`, or answers false if the log does not end at `last`.
   * After a rejection the entry may or may not be stored, now or later.
   */
  publish(entry: Buffer, last: number): Promise<boolean>
  /** Up to `limit` entries in a row, from that position on. None if that one is not held. */
  read(from: number, limit: number): Promise<Buffer[]>
  /** Positions count from 1, and old entries are discarded. `last` is 0 for a new log. */
  bounds(): Promise<{ readonly first: number; readonly last: number }>
}

export interface LeaseRecord {
  /** Empty if nobody holds the lease. */
  readonly holder: string
  /** Changes with every write, and is 0 before the first. */
  readonly revision: number
}

/** One value that a quorum keeps. Any call rejects if no answer came in time. */
export interface LeaseStore {
  read(): Promise<LeaseRecord>
  /** Answers false if the value is no longer at that revision. */
  write(holder: string, revision: number): Promise<boolean>
}

/** This node cannot go on, and trying again will not help. The message is for the operator. */
export class ReplicationError extends Error {}

/** Another node is the primary now. */
export class DeposedError extends ReplicationError {}
