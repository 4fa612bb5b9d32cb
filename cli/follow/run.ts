import type { Logger } from 'pino'
import { ClusterNode, StoppedError } from '../serve/cluster/node.js'
import type { ClusterPlan } from '../serve/cluster/secrets.js'
import type { VenuePlan } from '../serve/plan.js'
import { Mirror } from './mirror.js'
import { type Readers, serveReaders } from './readers.js'

export interface FollowerHooks {
  readonly stopping: Promise<void>
  /** The node has caught up, and listens. */
  onReady(ports: Readers['ports']): void
}

/** Runs a follower until it is told to stop. It never asks for the lease. */
export async function follow(
  plan: VenuePlan,
  settings: ClusterPlan,
  log: Logger,
  hooks: FollowerHooks,
): Promise<void> {
  const stop = new AbortController()
  void hooks.stopping.then(() => stop.abort())
  let node: ClusterNode | undefined
  let readers: Readers | undefined
  try {
    node = await ClusterNode.open(plan, settings, log, stop.signal)
    const mirror = new Mirror(node, log)
    await mirror.run(stop.signal, async () => {
      if (readers !== undefined) return
      readers = await serveReaders(plan, mirror, log)
      log.info(mirror.status(), 'This node is a follower')
      hooks.onReady(readers.ports)
    })
  } catch (error) {
    // After a batch that failed halfway, the market holds what no reader may be told.
    if (readers !== undefined) {
      log.fatal(`${(error as Error).message} This node stops`)
      process.exit(1)
    }
    if (!(error instanceof StoppedError)) throw error
  } finally {
    await readers?.stop()
    await node?.close()
    await node?.data.close()
  }
  log.info('Stopped cleanly')
}
