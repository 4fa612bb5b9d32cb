import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { MARKET_TIME } from '../workloads/workload.js'
import { type NatsNode, natsUrl, planNats } from './nats.js'
import { freePort } from './ports.js'
import { Service } from './service.js'

const CIERZO = fileURLToPath(new URL('../../cli/main.js', import.meta.url))

export type Role = 'primary' | 'standby' | 'follower'

export interface NodeOptions {
  /** For `cierzo serve`, such as `--follower`. */
  readonly flags?: readonly string[]
  /** Where it finds NATS, if not directly. */
  readonly natsPorts?: readonly number[]
}

/** Sections of each node's configuration file. */
export interface ClusterConfiguration {
  readonly cluster?: { readonly leaseSeconds?: number; readonly reviewSeconds?: number }
  readonly limits?: object
}

/** A `cierzo serve`, which keeps its ports and its data from one start to the next. */
export class VenueNode extends Service {
  constructor(
    name: string,
    command: readonly string[],
    readonly ports: { readonly fix: number; readonly ws: number; readonly http: number },
    readonly directory: string,
  ) {
    super(name, command)
  }

  /** Starts it if need be, and waits until it has said that it serves in that role. */
  async become(role: Role): Promise<void> {
    this.start()
    await this.says(new RegExp(`"event":"ready","role":"${role}"`))
  }
}

/** Three NATS nodes and a sandbox's nodes, all on loopback. Their data goes when they stop. */
export class Cluster {
  readonly nodes: VenueNode[] = []
  /** Kills everything and removes the data, without waiting. */
  readonly abandon = (): void => {
    for (const service of [...this.nodes, ...this.nats]) service.signal('SIGKILL')
    rmSync(this.directory, { recursive: true, force: true, maxRetries: 3 })
  }

  /** Starts NATS, with its data in a new folder of `parent`. */
  static async start(parent: string, configuration: ClusterConfiguration = {}): Promise<Cluster> {
    const cluster = new Cluster(mkdtempSync(join(parent, 'cierzo-cluster-')), configuration)
    try {
      cluster.nats.push(...(await planNats(cluster.directory)))
      for (const node of cluster.nats) node.start()
      for (const node of cluster.nats) await node.says(/Server is ready/)
      return cluster
    } catch (error) {
      await cluster.stop()
      throw error
    }
  }

  private constructor(
    readonly directory: string,
    private readonly configuration: ClusterConfiguration,
    readonly nats: NatsNode[] = [],
  ) {
    process.on('exit', this.abandon)
  }

  /** A node that is not yet started. The first to start is the primary. */
  async add(name: string, { flags = [], natsPorts }: NodeOptions = {}): Promise<VenueNode> {
    const ports = { fix: await freePort(), ws: await freePort(), http: await freePort() }
    const servers = (natsPorts ?? this.nats.map(({ port }) => port)).map(natsUrl)
    const cluster = { ...this.configuration.cluster, servers, node: name }
    const home = join(this.directory, name)
    const [file, data] = [join(home, 'venue.yaml'), join(home, 'data')]
    mkdirSync(home)
    writeFileSync(file, JSON.stringify({ ...this.configuration, cluster }, undefined, 2))
    const command = [
      ...[process.execPath, CIERZO, 'serve', '--sandbox', '--json', '--at', MARKET_TIME],
      ...['--config', file, '--data', data, ...flags],
      ...Object.entries(ports).flatMap(([kind, port]) => [`--${kind}-port`, String(port)]),
    ]
    const node = new VenueNode(name, command, ports, data)
    this.nodes.push(node)
    return node
  }

  /** The last to be added stops first, so that no standby takes over on the way. */
  async stop(signal: NodeJS.Signals = 'SIGKILL'): Promise<void> {
    for (const service of [...this.nodes.toReversed(), ...this.nats]) await service.stop(signal)
    process.off('exit', this.abandon)
    this.abandon()
  }
}
