import { BenchError } from '../bench-error.js'
import { type Child, withChildren } from '../child.js'
import { interleave, latencyRatio, type Measurement, stored } from '../measurement.js'
import type { Bench, Part } from '../part.js'
import { judge } from '../results/format.js'
import { LOGINS } from '../workloads/traffic.js'
import { atRate, overFix, settleAt, withLoad } from './drive.js'
import type { HistoryReader } from './history-reader.js'
import { peakOf } from './throughput.js'
import { cierzoVenue, withVenue } from './venues.js'

const READER = new URL('history-reader.js', import.meta.url)
const QUERIES = { login: LOGINS[0], perSecond: 20, pageSize: 100 }

function measure(bench: Bench, rate: number, reader: Child<HistoryReader>): Promise<Measurement[]> {
  const venue = cierzoVenue('disk')
  return withVenue(venue, bench.scratch, (running) =>
    withLoad(overFix(running, venue), async (load) => {
      await settleAt(load, rate, bench)
      const alone = (): ReturnType<typeof atRate> => atRate(load, rate, bench)
      const queried: typeof alone = async () => {
        await reader.call('start', { ...QUERIES, port: running.httpPort })
        const run = await alone()
        if ((await reader.call('stop', undefined)) > 0) return run
        throw new BenchError('The history queries found nothing.')
      }
      const contenders = [
        { name: 'Cierzo, with queries', role: venue.role, run: queried },
        { name: 'Cierzo, without', role: venue.role, run: alone },
      ]
      return interleave(contenders, bench.repeats)
    }),
  )
}

export const history: Part = async (bench) => {
  const rate = Math.round((await peakOf(bench)) / 10)
  const [queried, alone] = await withChildren(READER, 1, ([reader]: Child<HistoryReader>[]) =>
    measure(bench, rate, reader),
  )
  const ratio = latencyRatio(queried, alone, 99)
  const queries = `up to ${QUERIES.perSecond} queries a second for ${QUERIES.pageSize} entries each`
  return {
    title: 'FIX at a tenth of peak load with history queries, disk durability',
    note: `${rate} orders a second, and ${queries}.`,
    settings: { seconds: bench.seconds },
    measurements: [queried, alone].map(stored),
    checks: [judge('p99 with queries against without', ratio, 'at most', 2)],
  }
}
