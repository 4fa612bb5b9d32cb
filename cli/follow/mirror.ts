import { setTimeout as sleep } from 'node:timers/promises'
import type { Logger } from 'pino'
import { SECOND } from '../../core/units.js'
import type { ClusterControl, ClusterStatus } from '../../gateway/cluster.js'
import type { Following } from '../../gateway/following.js'
import { ReplicationError } from '../../persistence/replication/log.js'
import type { ClusterNode } from '../serve/cluster/node.js'

const POLL_MS = 20
const RETRY_MS = 200

/** Keeps a follower's copy of the market up to date, and knows how old it is. */
export class Mirror implements ClusterControl, Following {
  /** The copy has all that was acknowledged before this reading of `performance.now()`. */
  private currentAt = performance.now()
  private isReachable = true
  private wasStale = false

  constructor(
    readonly node: ClusterNode,
    private readonly log: Logger,
  ) {}

  status(): ClusterStatus {
    return { ...this.node.status(), role: 'follower', quorum: this.isReachable }
  }

  promote(): void {}

  staleness(): string | undefined {
    const seconds = Math.floor((performance.now() - this.currentAt) / SECOND)
    if (seconds < this.node.settings.leaseSeconds) return undefined
    const state = this.isReachable ? 'behind the primary' : 'cut off from the cluster'
    return `This follower is ${state}, and was last up to date ${seconds} s ago`
  }

  /** Follows until told to stop. `whenCurrent` is called each time that it has the whole market. */
  async run(stop: AbortSignal, whenCurrent: () => Promise<void>): Promise<void> {
    while (!stop.aborted) {
      const cause = await this.copy()
      this.report(cause)
      if (this.isReachable && !this.node.data.journal.isEmpty) await whenCurrent()
      await sleep(this.isReachable ? POLL_MS : RETRY_MS)
    }
  }

  /** Gives the cause of a failure that may pass. */
  private async copy(): Promise<string | undefined> {
    const startedAt = performance.now()
    try {
      await this.node.catchUp()
      this.currentAt = startedAt
      this.isReachable = true
      return undefined
    } catch (error) {
      if (error instanceof ReplicationError) throw error
      this.isReachable = false
      return String(error)
    }
  }

  private report(why: string | undefined): void {
    const staleness = this.staleness()
    if (this.wasStale === (staleness !== undefined)) return
    this.wasStale = !this.wasStale
    if (staleness === undefined) this.log.info('This follower is up to date again')
    else this.log.error({ why }, staleness)
  }
}
