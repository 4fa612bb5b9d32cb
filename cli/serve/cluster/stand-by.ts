import type { Logger } from 'pino'
import type { VenuePlan } from '../plan.js'
import { ClusterNode, StoppedError } from './node.js'
import type { ClusterPlan } from './secrets.js'
import { serveStandby, type StandbyServer } from './standby-server.js'

export interface StandbyHooks {
  readonly stopping: Promise<void>
  /** The node has caught up, and another is the primary. */
  onReady(ports: StandbyServer['ports']): void
}

/** Runs a standby until it becomes the primary. Gives nothing if it is told to stop first. */
export async function standBy(
  plan: VenuePlan,
  settings: ClusterPlan,
  log: Logger,
  hooks: StandbyHooks,
): Promise<ClusterNode | undefined> {
  const stop = new AbortController()
  void hooks.stopping.then(() => stop.abort())
  let node: ClusterNode | undefined
  let server: StandbyServer | undefined
  try {
    const opened = (node = await ClusterNode.open(plan, settings, log, stop.signal))
    const whenCurrent = async (): Promise<void> => {
      if (server !== undefined) return
      server = await serveStandby(plan, opened, log)
      log.info(opened.status(), 'This node is a standby')
      hooks.onReady(server.ports)
    }
    await node.follow(whenCurrent).finally(() => server?.close())
    return node
  } catch (error) {
    await node?.close()
    await node?.data.close()
    if (error instanceof StoppedError) return undefined
    throw error
  }
}
