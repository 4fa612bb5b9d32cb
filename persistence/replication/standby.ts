import type { Market } from '../../core/market.js'
import type { Participant } from '../../core/sequencer.js'
import type { Journal } from '../journal.js'
import { decodeEntry, endsBatch, type Entry } from './entry.js'
import { DeposedError, type ReplicatedLog, ReplicationError } from './log.js'
import { Primary, type PrimaryOptions } from './primary.js'
import { anotherMarket, tooFarBehind } from './rejoin.js'

const ENTRIES_PER_READ = 64

/** Keeps a journal and its market in step with the log. Make one call at a time. */
export class Standby {
  /** Whether the last read reached the log's end. */
  isCurrent = false
  private readonly participants: Participant[] = []
  private pieces: Buffer[] = []
  private gathered = 0

  /** `position` is the last entry that the journal already reflects, as `rejoin` gives it. */
  constructor(
    private readonly log: ReplicatedLog,
    readonly journal: Journal,
    readonly market: Market,
    private position: number,
  ) {}

  /** Whether any primary has written to the log before. */
  get hasFollowed(): boolean {
    return this.position > 0
  }

  /** It hears each batch's events, and is sealed and released once the batch is stored. */
  join(participant: Participant): void {
    this.participants.push(participant)
  }

  /**
   * Applies all that the log held at the call. A ReplicationError is final; after any other
   * rejection it may be called again.
   */
  async catchUp(): Promise<void> {
    this.isCurrent = false
    const { first, last } = await this.log.bounds()
    if (this.position < last && this.position + 1 < first) throw tooFarBehind(this.journal.head)
    while (this.position < last) {
      const limit = Math.min(ENTRIES_PER_READ, last - this.position)
      const entries = await this.log.read(this.position + 1, limit)
      if (entries.length === 0) throw new Error(`Entry ${this.position + 1} cannot be read.`)
      for (const entry of entries) {
        this.take(decodeEntry(entry))
        this.position++
      }
    }
    this.isCurrent = true
  }

  /**
   * Fences the old primary by writing to the log, and has the journal replicate from then on.
   * Gives nothing if another node wrote first: this one is then still a standby.
   */
  async takeOver(options: PrimaryOptions): Promise<Primary | undefined> {
    await this.catchUp()
    const primary = new Primary(this.log, this.position, this.journal.head, options)
    try {
      await primary.confirm()
    } catch (error) {
      if (error instanceof DeposedError) return undefined
      throw error
    }
    this.journal.replicateTo(primary)
    return primary
  }

  private take(entry: Entry): void {
    // What a primary left unfinished was never acknowledged.
    if (entry.offset === 0) [this.pieces, this.gathered] = [[], 0]
    if (entry.offset !== this.gathered) throw tooFarBehind(this.journal.head)
    this.pieces.push(entry.bytes)
    this.gathered += entry.bytes.length
    if (endsBatch(entry)) this.apply(Buffer.concat(this.pieces.splice(0)))
    const { head } = this.journal
    if (entry.batch > head.batch) throw tooFarBehind(head)
    if (entry.batch !== head.batch || entry.checksum !== head.checksum) throw anotherMarket()
  }

  private apply(record: Buffer): void {
    try {
      this.journal.applyBatch(record, this.market, this.participants)
    } catch (cause) {
      const { message } = cause as Error
      throw new ReplicationError(`The standby cannot follow the primary. ${message}`, { cause })
    }
  }
}
