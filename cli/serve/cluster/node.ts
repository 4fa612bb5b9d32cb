import { randomBytes } from 'node:crypto'
import { rmSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Logger } from 'pino'
import { SECOND } from '../../../core/units.js'
import type { ClusterControl, ClusterStatus } from '../../../gateway/cluster.js'
import { Lease } from '../../../persistence/replication/lease.js'
import { ReplicationError } from '../../../persistence/replication/log.js'
import { connectNats, type Shared } from '../../../persistence/replication/nats.js'
import { rejoin } from '../../../persistence/replication/rejoin.js'
import { Standby } from '../../../persistence/replication/standby.js'
import { SnapshotFiles } from '../../../persistence/snapshot/files.js'
import { markClustered } from '../../../persistence/reports/acknowledged.js'
import { type DataDirectory, knownPeople } from '../../data-directory.js'
import { openData } from '../engine.js'
import type { VenuePlan } from '../plan.js'
import type { ClusterPlan } from './secrets.js'

const POLL_MS = 50
const RETRY_MS = 200
const PEOPLE_MS = 1000
const RENEWALS_PER_LEASE = 5

/** Lets a wait for NATS end when the process is told to stop. */
export class StoppedError extends ReplicationError {}

/** One node of a cluster: a standby from the start, and the primary once it has the lease. */
export class ClusterNode implements ClusterControl {
  private role: ClusterStatus['role'] = 'standby'
  private hasQuorum = true
  private isPromoted = false
  private peopleCopiedAt = -Infinity
  private renewing: Promise<void> | undefined
  private readonly closing = new AbortController()
  private readonly term = randomBytes(8).toString('hex')
  private readonly lease: Lease

  /** Waits for NATS, finds this node's place in the stream, and recovers its market. */
  static async open(
    plan: VenuePlan,
    settings: ClusterPlan,
    log: Logger,
    stop: AbortSignal,
  ): Promise<ClusterNode> {
    const shared = await persist(() => connectNats(settings), log, stop)
    try {
      let position = 0
      const data = await openData(plan, async (store, directory) => {
        await markClustered(directory)
        const beforeDrop = (batch: number): void => {
          log.warn({ batch }, 'Dropping a batch that the cluster never acknowledged')
          const snapshots = new SnapshotFiles(directory)
          for (const each of snapshots.list()) if (each >= batch) rmSync(snapshots.pathOf(each))
        }
        position = await persist(() => rejoin(store, shared.log, beforeDrop), log, stop)
      })
      const standby = new Standby(shared.log, data.journal, data.market, position)
      return new ClusterNode(settings, shared, data, standby, log, stop, plan.settings.sandbox)
    } catch (error) {
      await shared.close()
      throw error
    }
  }

  private constructor(
    readonly settings: ClusterPlan,
    private readonly shared: Shared,
    readonly data: DataDirectory,
    readonly standby: Standby,
    private readonly log: Logger,
    private readonly stop: AbortSignal,
    private readonly isSandbox: boolean,
  ) {
    const self = `${settings.node}/${this.term}`
    const now = (): number => performance.now()
    this.lease = new Lease(shared.lease, self, settings.leaseSeconds * SECOND, now)
  }

  status(): ClusterStatus {
    return {
      role: this.role,
      node: this.settings.node,
      primary: this.lease.holder.split('/')[0] || undefined,
      quorum: this.hasQuorum,
      lastBatch: this.data.journal.lastAcknowledged,
    }
  }

  promote(): void {
    if (this.role === 'standby') this.isPromoted = true
  }

  /**
   * Follows the primary, and resolves once this node has fenced it and taken its place.
   * `whenCurrent` is called after each round that leaves it an up-to-date standby.
   */
  async follow(whenCurrent: () => Promise<void>): Promise<void> {
    while (this.role === 'standby') {
      if (this.stop.aborted) throw new StoppedError('Stopped as a standby.')
      try {
        if (await this.step()) break
        this.noteQuorum(true)
      } catch (error) {
        if (error instanceof ReplicationError) throw error
        this.noteQuorum(false, error)
      }
      if (this.hasQuorum) await whenCurrent()
      await sleep(this.hasQuorum ? POLL_MS : RETRY_MS)
    }
    this.renewing = this.keepLease()
    const { people, market } = this.data
    await persist(() => people.share(this.shared.people, knownPeople(market)), this.log, this.stop)
  }

  /** Copies what is new in the cluster. Only a ReplicationError is final. */
  async catchUp(): Promise<void> {
    await this.standby.catchUp()
    this.checkKind()
    if (performance.now() - this.peopleCopiedAt >= PEOPLE_MS) {
      await this.data.people.copyFrom(this.shared.people, knownPeople(this.data.market))
      this.peopleCopiedAt = performance.now()
    }
  }

  /** Whether the market had a primary before this one. */
  get isTakeover(): boolean {
    return this.standby.hasFollowed && !this.data.journal.isEmpty
  }

  /** Call it once the venue has stopped, so that a standby need not wait for the lease to run out. */
  async close(): Promise<void> {
    this.closing.abort()
    await this.renewing
    if (this.role === 'primary') {
      await this.lease.release().catch((err: unknown) => {
        this.log.warn({ err }, 'The lease could not be released, and will run out')
      })
    }
    await this.shared.close()
  }

  /** Answers true if this node has become the primary. */
  private async step(): Promise<boolean> {
    await this.catchUp()
    if (!(await this.lease.acquire(this.isPromoted))) return false
    this.isPromoted = false
    const primary = await this.standby.takeOver({
      term: this.term,
      pause: async () => {
        if (this.stop.aborted) throw new ReplicationError('Stopped while there was no quorum.')
        await sleep(RETRY_MS)
      },
      onQuorum: (present, cause) => this.noteQuorum(present, cause),
    })
    if (primary === undefined) return false
    this.role = 'primary'
    this.noteQuorum(true)
    this.log.info(this.status(), 'This node is now the primary')
    return true
  }

  /** A sandbox asks for no passwords, so it must never serve a real market's copy. */
  private checkKind(): void {
    const { journal, market } = this.data
    if (journal.isEmpty || market.settings.sandbox === this.isSandbox) return
    throw new ReplicationError('Every node of a cluster must have --sandbox, or none.')
  }

  private async keepLease(): Promise<void> {
    const { signal } = this.closing
    const interval = (this.settings.leaseSeconds * SECOND) / RENEWALS_PER_LEASE
    while (!signal.aborted) {
      // With no answer it may go on: the stream refuses its batches if another has taken over.
      const isHeld = await this.lease.renew().catch(() => true)
      if (!isHeld) {
        this.log.fatal(this.status(), 'Another node has taken over as primary. This one stops')
        process.exit(1)
      }
      await sleep(interval, undefined, { signal }).catch(() => {})
    }
  }

  private noteQuorum(present: boolean, cause?: unknown): void {
    if (present === this.hasQuorum) return
    this.hasQuorum = present
    const { role } = this
    if (present) this.log.info({ role }, 'The quorum is back')
    else this.log.error({ role, why: String(cause) }, 'No quorum: nothing is acknowledged')
  }
}

/** Tries until NATS answers, and says why it is waiting. */
async function persist<T>(attempt: () => Promise<T>, log: Logger, stop: AbortSignal): Promise<T> {
  for (let said = ''; !stop.aborted; await sleep(RETRY_MS)) {
    try {
      return await attempt()
    } catch (error) {
      if (error instanceof ReplicationError) throw error
      if (said !== String(error)) log.warn({ why: String(error) }, 'Waiting for a quorum of NATS')
      said = String(error)
    }
  }
  throw new StoppedError('Stopped while waiting for NATS.')
}
