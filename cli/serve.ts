import type { Logger } from 'pino'
import { urlHost } from '../gateway/front-door/sites.js'
import { createLog } from '../gateway/metrics/log.js'
import { formatMadridTime } from '../proto/madrid-time.js'
import { Bots } from './serve/bots.js'
import type { ClusterNode } from './serve/cluster/node.js'
import type { Ports } from './serve/gateways.js'
import { planVenue, type ServeOptions, type VenuePlan } from './serve/plan.js'
import { stopRequested } from './serve/signals.js'
import { type RunningVenue, startVenue } from './serve/venue.js'

function describe(plan: VenuePlan, { ports, engine }: RunningVenue): string {
  return [
    `Cierzo is running ${plan.settings.sandbox ? 'a sandbox' : 'a real market'}.`,
    ...(plan.cluster ? [`  Role         primary, as node ${plan.cluster.node}`] : []),
    `  FIX 4.4      ${plan.host}:${ports.fixPort}, TargetCompID ${plan.compId}`,
    `  WebSocket    ${plan.tls ? 'wss' : 'ws'}://${urlHost(plan.host)}:${ports.wsPort}`,
    `  HTTP         ${plan.tls ? 'https' : 'http'}://${urlHost(plan.host)}:${ports.httpPort}`,
    `  Market time  ${formatMadridTime(engine.sequencer.now())}`,
    `  Journal      ${plan.directory ?? 'temporary; keep it with --data DIR'}`,
  ].join('\n')
}

/** The line that a standby or a follower prints once it listens. */
function announce({ json }: ServeOptions, role: string, node: string, ports: Partial<Ports>): void {
  if (json) return console.log(JSON.stringify({ event: 'ready', role, node, ...ports }))
  const ws = ports.wsPort === undefined ? '' : `WebSocket on port ${ports.wsPort} and `
  console.log(`Cierzo is a ${role}, as node ${node}, with ${ws}HTTP on port ${ports.httpPort}.`)
}

/** Runs the venue until it is told to stop. */
export async function serve(options: ServeOptions): Promise<void> {
  const plan = planVenue(options)
  const log = createLog(plan.monitoring.logLevel)
  const stopping = stopRequested()
  const { cluster } = plan
  if (cluster === undefined) return trade(options, plan, log, stopping)
  const role = options.follower ? 'follower' : 'standby'
  const onReady = (ports: Partial<Ports>): void => announce(options, role, cluster.node, ports)
  // Loaded only now, as one machine has no need of the NATS client.
  if (options.follower) {
    const { follow } = await import('./follow/run.js')
    return follow(plan, cluster, log, { stopping, onReady })
  }
  const { standBy } = await import('./serve/cluster/stand-by.js')
  const node = await standBy(plan, cluster, log, { stopping, onReady })
  if (node === undefined) return log.info('Stopped cleanly')
  await trade(options, plan, log, stopping, node).finally(() => node.close())
}

async function trade(
  options: ServeOptions,
  plan: VenuePlan,
  log: Logger,
  stopping: Promise<void>,
  node?: ClusterNode,
): Promise<void> {
  const venue = await startVenue(plan, log, node)
  const role = node && { role: 'primary', node: node.settings.node }
  const bots = options.bots ? new Bots(venue.engine.sequencer) : undefined
  bots?.start()
  console.log(
    options.json
      ? JSON.stringify({ event: 'ready', ...role, ...venue.ports })
      : describe(plan, venue),
  )
  await stopping
  bots?.stop()
  await venue.stop()
  log.info('Stopped cleanly')
}
