import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { BenchError } from '../bench-error.js'
import { freePort, LOOPBACK } from './ports.js'
import { Service } from './service.js'

export const NATS_MISSING = "nats-server is not installed (Debian's package has that name)."
/** Debian puts it where only root's PATH looks. */
const DEBIAN_DIRECTORY = '/usr/sbin'
const NODES = 3

export function findNatsServer(): string | undefined {
  const directories = [...(process.env.PATH ?? '').split(delimiter), DEBIAN_DIRECTORY]
  return directories.map((directory) => join(directory, 'nats-server')).find(existsSync)
}

export class NatsNode extends Service {
  constructor(
    name: string,
    command: readonly string[],
    readonly port: number,
  ) {
    super(name, command)
  }
}

interface Ports {
  readonly client: number
  readonly route: number
}

/** The nodes do not advertise each other, so a venue uses only the addresses that it is given. */
function configuration(name: string, store: string, own: Ports, all: readonly Ports[]): object {
  const routes = all.filter((each) => each !== own).map(({ route }) => natsUrl(route))
  return {
    server_name: name,
    listen: `${LOOPBACK}:${own.client}`,
    jetstream: { store_dir: store },
    cluster: { name: 'cierzo', listen: `${LOOPBACK}:${own.route}`, routes, no_advertise: true },
  }
}

export function natsUrl(port: number): string {
  return `nats://${LOOPBACK}:${port}`
}

/** Three JetStream nodes, not yet started, with their data under `directory`. */
export async function planNats(directory: string): Promise<NatsNode[]> {
  const program = findNatsServer()
  if (program === undefined) throw new BenchError(NATS_MISSING)
  const all: Ports[] = []
  while (all.length < NODES) all.push({ client: await freePort(), route: await freePort() })
  return all.map((own, index) => {
    const name = `nats-${index + 1}`
    const store = join(directory, name)
    const path = join(store, 'nats.conf')
    mkdirSync(store, { recursive: true })
    writeFileSync(path, JSON.stringify(configuration(name, store, own, all), undefined, 2))
    return new NatsNode(name, [program, '--config', path], own.client)
  })
}
