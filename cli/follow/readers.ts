import type { Logger } from 'pino'
import { Meter } from '../../gateway/metrics/meter.js'
import { Documents } from '../../persistence/documents/documents.js'
import { History } from '../../persistence/history/history.js'
import { Gateways, type Ports, type ServedMarket } from '../serve/gateways.js'
import type { VenuePlan } from '../serve/plan.js'
import { LoginChanges } from './login-changes.js'
import type { Mirror } from './mirror.js'
import { FollowingSequencer } from './sequencer.js'

export interface Readers {
  readonly ports: Ports
  stop(): Promise<void>
}

function copyOf({ node }: Mirror, speed: number, log: Logger): ServedMarket {
  const { directory, journal, people } = node.data
  const sequencer = new FollowingSequencer(node.standby, speed, (err) => {
    log.fatal({ err }, 'The follower cannot serve its readers')
    process.exit(1)
  })
  const durable = (): Promise<void> => new Promise((resolve) => sequencer.whenDurable(resolve))
  const history = new History(directory, journal.streams, durable)
  const advanceTo = (): void => sequencer.submit()
  return { directory, sequencer, journal, history, people, meter: new Meter(), durable, advanceTo }
}

/** Serves a follower's copy of the market. */
export async function serveReaders(plan: VenuePlan, mirror: Mirror, log: Logger): Promise<Readers> {
  const copy = copyOf(mirror, plan.speed, log)
  const documents = new Documents(copy.directory, copy.sequencer.market)
  const gateways = new Gateways(plan, copy, log, { cluster: mirror, following: mirror })
  copy.sequencer.join(new LoginChanges(gateways.door.logins))
  const stop = async (): Promise<void> => {
    await gateways.close()
    await Promise.all([copy.history.close(), documents.close()])
  }
  try {
    return { ports: await gateways.listen(documents), stop }
  } catch (error) {
    await stop()
    throw error
  }
}
