import type { Logger } from 'pino'
import type { ClusterNode } from './cluster/node.js'
import { openDocuments } from './documents.js'
import { Engine } from './engine.js'
import { Gateways, type Ports } from './gateways.js'
import type { VenuePlan } from './plan.js'

export interface RunningVenue {
  readonly engine: Engine
  readonly ports: Ports
  /** Logs everyone out, stores what is left, and frees the data directory. */
  stop(): Promise<void>
}

/** Starts a lone venue, or the node of a cluster that has just become its primary. */
export async function startVenue(
  plan: VenuePlan,
  log: Logger,
  cluster?: ClusterNode,
): Promise<RunningVenue> {
  const engine = await Engine.open(plan, log, cluster?.data)
  const gateways = new Gateways(plan, engine, log, { cluster })
  let invoicing: ReturnType<typeof openDocuments> | undefined
  const stop = async (): Promise<void> => {
    await gateways.close()
    await invoicing?.close()
    await engine.close()
  }
  try {
    engine.start(cluster?.isTakeover ? cluster.settings.reviewSeconds : 0)
    await engine.durable()
    invoicing = openDocuments(plan, engine, log)
    return { engine, ports: await gateways.listen(invoicing.documents), stop }
  } catch (error) {
    await stop()
    throw error
  }
}
