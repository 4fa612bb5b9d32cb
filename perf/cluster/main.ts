// `make cluster`: the Emergency System on loopback, to try by hand.
import { tmpdir } from 'node:os'
import { stopRequested } from '../../cli/serve/signals.js'
import { formatTable } from '../../cli/table.js'
import { BenchError } from '../bench-error.js'
import { Cluster, type Role, type VenueNode } from './cluster.js'
import { LOOPBACK } from './ports.js'

const REVIEW_SECONDS = 20
const COLUMNS = ['Node', 'Role', 'Process', 'FIX', 'WebSocket', 'HTTP'].map((title) => ({ title }))
const NODES: readonly (readonly [string, Role, string])[] = [
  ['a', 'primary', '--bots'],
  ['b', 'standby', '--bots'],
  ['c', 'follower', '--follower'],
]

function row({ name, pid, ports }: VenueNode, index: number): string[] {
  const [, role] = NODES[index]
  return [name, role, pid, role === 'follower' ? '' : ports.fix, ports.ws, ports.http].map(String)
}

function describe({ nodes, nats, directory }: Cluster): string {
  const [primary, standby, follower] = nodes
  const url = ({ ports }: VenueNode): string => `http://${LOOPBACK}:${ports.http}`
  return [
    `A sandbox with simulated traders is running on ${LOOPBACK}, with its data in ${directory}.\n`,
    formatTable(COLUMNS, nodes.map(row)),
    `NATS: ${nats.map(({ port, pid }) => `port ${port} (process ${pid})`).join(', ')}.`,
    'The standby opens its FIX and WebSocket ports when it takes over. Try:\n',
    `  curl ${url(follower)}/v1/prices/today`,
    `  kill -9 ${primary.pid}`,
    `  curl ${url(standby)}/readyz\n`,
    'Ctrl-C stops it all, and removes the data.',
  ].join('\n')
}

async function run(): Promise<void> {
  let isReady = false
  // An exit takes every process with it.
  const stopping = stopRequested().then(() => isReady || process.exit(0))
  console.error('Starting three NATS nodes, a primary, a standby and a follower.')
  const cluster = await Cluster.start(tmpdir(), { cluster: { reviewSeconds: REVIEW_SECONDS } })
  try {
    for (const [name, role, flag] of NODES) {
      await (await cluster.add(name, { flags: [flag] })).become(role)
    }
    isReady = true
    console.log(describe(cluster))
    await stopping
  } finally {
    await cluster.stop()
  }
}

await run().catch((error: unknown) => {
  if (!(error instanceof BenchError)) throw error
  console.error(error.message)
  process.exitCode = 1
})
