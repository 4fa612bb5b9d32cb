import type { Logger } from 'pino'
import { addStandbyRoutes } from '../../../gateway/standby.js'
import { openFrontDoor } from '../front-door.js'
import type { VenuePlan } from '../plan.js'
import { Servers } from '../servers.js'
import type { ClusterNode } from './node.js'

export interface StandbyServer {
  readonly ports: { readonly httpPort: number }
  close(): Promise<void>
}

/** Opens a standby's one port. It is closed before the node listens as the primary. */
export async function serveStandby(
  plan: VenuePlan,
  node: ClusterNode,
  log: Logger,
): Promise<StandbyServer> {
  const { compId, settings, monitoring } = plan
  const door = openFrontDoor(plan, node.data.market, log)
  const servers = new Servers(plan, door, log)
  const options = { ...monitoring, sandbox: settings.sandbox, node, door, compId, log }
  const httpPort = await servers.listenHttp(
    () => Promise.resolve(),
    (app) => addStandbyRoutes(app, options),
  )
  return { ports: { httpPort }, close: () => servers.close() }
}
