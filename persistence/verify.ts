import { RULES_VERSION } from '../core/market.js'
import { Journal } from './journal.js'
import type { LmdbStore } from './lmdb-store.js'
import { loadBatch } from './load-batch.js'
import { SnapshotFiles } from './snapshot/files.js'
import { openSnapshot, shortJournal } from './snapshot/recover.js'
import { digestOf, type Snapshot, stateDigest } from './snapshot/snapshot.js'
import type { IndexPage, OnBatch } from './store.js'

export type Verdict =
  | {
      readonly ok: true
      readonly batches: number
      /** Those before a change of rules have only their checksums checked. */
      readonly replayed: number
      readonly snapshots: number
      readonly digest: string
    }
  | { readonly ok: false; readonly batch: number; readonly fault: string }

/** Checks a data directory as it stood at the call, and changes nothing. */
export function verifyDirectory(
  directory: string,
  store: LmdbStore,
  onBatch: OnBatch = () => {},
): Verdict {
  const verifier = new Verifier(new SnapshotFiles(directory), store, onBatch)
  try {
    return verifier.verify()
  } catch (error) {
    return { ok: false, batch: verifier.batch, fault: (error as Error).message }
  }
}

class Verifier {
  /** The one being checked. */
  batch = 0
  private readonly snapshots = new Map<number, Buffer>()
  private readonly last: number

  constructor(
    private readonly files: SnapshotFiles,
    private readonly store: LmdbStore,
    private readonly onBatch: OnBatch,
  ) {
    // Read first, since a running venue deletes old ones and writes later ones.
    for (const batch of files.list()) {
      const bytes = files.read(batch)
      if (bytes !== undefined) this.snapshots.set(batch, bytes)
    }
    store.refresh()
    this.last = store.lastBatchNumber()
  }

  verify(): Verdict {
    const { last, store, snapshots } = this
    store.checkEveryPage()
    const start = this.passOlderRules()
    const from = this.snapshotAt(start)
    const { journal, market } = Journal.recover(store, { from, upTo: start })
    while (this.batch < last) {
      this.onBatch(this.batch, last)
      journal.replayUpTo(++this.batch, market, (page) => this.checkPage(page))
      const snapshot = this.snapshotAt(this.batch)
      if (snapshot === undefined) continue
      if (stateDigest(snapshot.market) !== stateDigest(market)) throw this.differs('market')
      if (digestOf(snapshot.streams) !== digestOf(journal.checkpoint().streams)) {
        throw this.differs('streams')
      }
    }
    const ahead = [...snapshots.keys()].find((batch) => batch > last)
    if (ahead !== undefined) {
      return { ok: false, batch: last + 1, fault: shortJournal(last, this.files.pathOf(ahead)) }
    }
    const counts = { batches: last, replayed: last - start, snapshots: snapshots.size }
    return { ok: true, ...counts, digest: stateDigest(market) }
  }

  /**
   * Checks the chain, and gives the batch to replay from: the first snapshot that today's rules
   * follow, or else the latest, as a start would.
   */
  private passOlderRules(): number {
    let start = 0
    for (let checksum = 0; this.batch < this.last;) {
      const batch = loadBatch(this.store, ++this.batch, checksum)
      if (start === this.batch - 1 && batch.rules === RULES_VERSION) break
      if (this.snapshotAt(this.batch) !== undefined) start = this.batch
      checksum = batch.checksum
    }
    return (this.batch = start)
  }

  private snapshotAt(batch: number): Snapshot | undefined {
    const bytes = this.snapshots.get(batch)
    try {
      return bytes && openSnapshot(bytes, batch, this.store)
    } catch (cause) {
      throw new Error(`${this.files.pathOf(batch)}: ${(cause as Error).message}`, { cause })
    }
  }

  private checkPage({ stream, last, bytes }: IndexPage): void {
    if (this.store.indexPage(stream, last)?.equals(bytes)) return
    throw new Error(`The index of ${JSON.stringify(stream)} differs from batch ${this.batch}.`)
  }

  private differs(part: string): Error {
    const path = this.files.pathOf(this.batch)
    return new Error(`${path} differs from a replay up to batch ${this.batch}, in its ${part}.`)
  }
}
