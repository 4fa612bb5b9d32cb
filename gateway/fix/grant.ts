import type { Stream } from '../../persistence/streams.js'
import type { Access } from '../access.js'

type Rights = Pick<Access, 'agents' | 'readOnly'>

/** A login's latest rights. They are journaled, so that reports wait for it after a restart too. */
export class Grant implements Rights {
  agents: readonly string[] = []
  readOnly = false

  constructor(private readonly stream: Stream) {
    const stored = stream.position === 0 ? undefined : stream.read(stream.position, 1).at(0)?.bytes
    if (stored !== undefined) this.set(JSON.parse(stored.toString()) as Rights)
  }

  /** Whether the login may see what concerns that agent. Empty stands for no agent. */
  covers(agent: string): boolean {
    return this.agents.includes(agent) || agent === ''
  }

  equals({ agents, readOnly }: Rights): boolean {
    return readOnly === this.readOnly && JSON.stringify(agents) === JSON.stringify(this.agents)
  }

  change({ agents, readOnly }: Rights): void {
    this.set({ agents, readOnly })
    this.stream.appendBytes(0, Buffer.from(JSON.stringify({ agents, readOnly })))
  }

  private set({ agents, readOnly }: Rights): void {
    this.agents = agents
    this.readOnly = readOnly
  }
}
