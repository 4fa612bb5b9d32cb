import type { Stream } from '../../persistence/streams.js'
import type { Access } from '../access.js'

interface Rights extends Pick<Access, 'agents' | 'readOnly'> {
  /** Set for a broker alone: the agents that its login names. */
  readonly clients?: readonly string[] | undefined
}

/** A broker registers its clients' OTC trades. It neither trades for them nor hears their reports. */
export function rightsOf({ role, agents, readOnly }: Omit<Access, 'login'>): Rights {
  return role === 'broker' ? { agents: [], readOnly, clients: agents } : { agents, readOnly }
}

/** A login's latest rights. They are journaled, so that reports wait for it after a restart too. */
export class Grant implements Rights {
  agents: readonly string[] = []
  readOnly = false
  clients: readonly string[] | undefined = undefined

  constructor(private readonly stream: Stream) {
    if (stream.kept !== undefined) this.set(JSON.parse(stream.kept) as Rights)
  }

  /** Whether the login may see what concerns that agent. Empty stands for no agent. */
  covers(agent: string): boolean {
    return this.agents.includes(agent) || agent === ''
  }

  equals({ agents, readOnly, clients }: Rights): boolean {
    return (
      readOnly === this.readOnly &&
      JSON.stringify([agents, clients]) === JSON.stringify([this.agents, this.clients])
    )
  }

  change({ agents, readOnly, clients }: Rights): void {
    this.set({ agents, readOnly, clients })
    this.stream.keep(JSON.stringify({ agents, readOnly, clients }))
  }

  private set({ agents, readOnly, clients }: Rights): void {
    this.agents = agents
    this.readOnly = readOnly
    this.clients = clients
  }
}
