import { interleave, latencyRatio, speedRatio, stored } from '../measurement.js'
import type { Contender, Trial } from '../measurement.js'
import type { Bench, Part } from '../part.js'
import type { Figure } from '../results/format.js'
import { contender, type Drive, flatOut, overFix, WINDOW, withLoad } from './drive.js'
import { oneAtATime } from './latency.js'
import { cierzoVenue, LIMITS } from './venues.js'

const TITLE = 'The cost of replication'
const NOTE =
  `The rate is with ${WINDOW} FIX orders in flight, and the latency with one. ` +
  'Three NATS nodes and a standby share this machine with the primary.'

/** Both measures from one start, since a cluster takes seconds to form. */
function rateAndRoundTrip(bench: Bench): Drive {
  return async (load) => {
    const { perSecond } = await flatOut(load, bench)
    const { latency } = await (await oneAtATime(bench)(load))()
    return { perSecond, latency }
  }
}

async function replicated(bench: Bench, drive: Drive): Promise<Trial> {
  const { Cluster } = await import('../cluster/cluster.js')
  // A machine that is this busy must not pass for a failed one.
  const cluster = await Cluster.start(bench.scratch, {
    limits: LIMITS,
    cluster: { leaseSeconds: 60 },
  })
  try {
    const primary = await cluster.add('primary')
    await primary.become('primary')
    await (await cluster.add('standby')).become('standby')
    const { ports, directory } = primary
    const running = { fixPort: ports.fix, wsPort: ports.ws, httpPort: ports.http, directory }
    return await withLoad(overFix(running, cierzoVenue('disk')), (load) => drive(load, running))
  } finally {
    await cluster.stop()
  }
}

/** Like the peers, the cluster's harness is only in a checkout. */
async function whySkipped({ peers }: Bench): Promise<string | undefined> {
  if (!peers) return 'It runs with --peers.'
  const { findNatsServer, NATS_MISSING } = await import('../cluster/nats.js')
  return findNatsServer() === undefined ? NATS_MISSING : undefined
}

export const replication: Part = async (bench) => {
  const row = { title: TITLE, note: NOTE, settings: { seconds: bench.seconds }, checks: [] }
  const skipped = await whySkipped(bench)
  if (skipped !== undefined) return { ...row, measurements: [], skipped }
  const drive = rateAndRoundTrip(bench)
  const contenders: Contender[] = [
    { name: 'Cierzo, replicated', role: 'cierzo', run: () => replicated(bench, drive) },
    contender(bench, { ...cierzoVenue('disk'), name: 'Cierzo, alone' }, drive),
  ]
  const [ours, alone] = await interleave(contenders, bench.repeats)
  const figures: Figure[] = [
    { name: 'rate', value: 100 * speedRatio(ours, alone), unit: "% of a lone venue's" },
    { name: 'p50', value: latencyRatio(ours, alone, 50), unit: "times a lone venue's" },
  ]
  return { ...row, measurements: [{ ...stored(ours), figures }, stored(alone)] }
}
