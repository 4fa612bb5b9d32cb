import { destination, type Level, type Logger, pino } from 'pino'
import type { Sequencer } from '../../core/sequencer.js'
import { Feed } from '../../gateway/feed/feed.js'
import { FixGateway } from '../../gateway/fix/gateway.js'
import type { Access } from '../../gateway/access.js'
import { listenFix } from '../../gateway/fix/server.js'
import { Engine } from './engine.js'
import type { VenuePlan } from './plan.js'

export interface RunningVenue {
  readonly engine: Engine
  readonly ports: { readonly fixPort: number }
  /** Logs everyone out, stores what is left, and frees the data directory. */
  stop(): Promise<void>
}

/** One JSON object a line, on standard error. */
export function createLog(level: Level): Logger {
  return pino({ level, base: null }, destination({ fd: 2, sync: true }))
}

/** A sandbox admits whoever logs on. A real market knows its agents. */
function accessOf(sequencer: Sequencer, login: string): Access | undefined {
  const { agents, settings } = sequencer.market
  if (settings.sandbox && !agents.has(login)) {
    const standIn = { portfolios: [], liquidityProvider: true, group: '' }
    sequencer.submit({ type: 'agent', agent: login, ...standIn })
  }
  return agents.has(login) ? { login, agents: [login], readOnly: false } : undefined
}

function explainListenError(error: unknown): unknown {
  const { code, port } = error as NodeJS.ErrnoException & { port?: number }
  if (code !== 'EADDRINUSE') return error
  return new Error(`Port ${port} is in use. Choose another with --fix-port; 0 picks a free one.`)
}

export async function startVenue(plan: VenuePlan, log: Logger): Promise<RunningVenue> {
  const engine = await Engine.open(plan, log)
  const { sequencer } = engine
  const feed = new Feed(sequencer)
  const gateway = new FixGateway({
    sequencer,
    feed,
    streams: engine.journal.streams,
    clock: Date,
    limits: plan.limits,
    compId: plan.compId,
    log,
    authenticate: ({ login }) => accessOf(sequencer, login),
  })
  try {
    engine.start()
    await engine.durable()
    const fix = await listenFix(gateway, { host: plan.host, port: plan.ports.fix })
    const stop = async (): Promise<void> => {
      await fix.close()
      await engine.close()
    }
    return { engine, ports: { fixPort: fix.port }, stop }
  } catch (error) {
    await engine.close()
    throw explainListenError(error)
  }
}
