import type { Stream } from '../../../persistence/streams/streams.js'
import type { Access } from '../../access.js'

interface Rights extends Pick<Access, 'agents' | 'readOnly'> {
  /** Set for a broker alone: the agents that its login names. */
  readonly clients?: readonly string[] | undefined
  /** Set for the CCP alone, which hears of every trade that it clears. */
  readonly clears?: true | undefined
}

/** A broker registers its clients' OTC trades. It neither trades for them nor hears their reports. */
export function rightsOf({ role, agents, readOnly }: Omit<Access, 'login'>): Rights {
  if (role === 'ccp') return { agents, readOnly, clears: true }
  return role === 'broker' ? { agents: [], readOnly, clients: agents } : { agents, readOnly }
}

/** A login's latest rights. They are journaled, so that reports wait for it after a restart too. */
export class Grant implements Rights {
  agents: readonly string[] = []
  readOnly = false
  clients: readonly string[] | undefined = undefined
  clears: true | undefined = undefined

  constructor(private readonly stream: Stream) {
    if (stream.kept !== undefined) this.set(JSON.parse(stream.kept) as Rights)
  }

  /** Whether the login may see what concerns that agent. Empty stands for no agent. */
  covers(agent: string): boolean {
    return this.agents.includes(agent) || agent === ''
  }

  equals({ agents, readOnly, clients, clears }: Rights): boolean {
    return (
      readOnly === this.readOnly &&
      clears === this.clears &&
      JSON.stringify([agents, clients]) === JSON.stringify([this.agents, this.clients])
    )
  }

  change({ agents, readOnly, clients, clears }: Rights): void {
    this.set({ agents, readOnly, clients, clears })
    this.stream.keep(JSON.stringify({ agents, readOnly, clients, clears }))
  }

  private set({ agents, readOnly, clients, clears }: Rights): void {
    this.agents = agents
    this.readOnly = readOnly
    this.clients = clients
    this.clears = clears
  }
}
