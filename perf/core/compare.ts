import { decodeFromCompressedBase64 } from 'hdr-histogram-js'
import { BenchError } from '../bench-error.js'
import { type Child, withChildren } from '../child.js'
import { type Contender, interleave, speedRatio, stored, type Trial } from '../measurement.js'
import type { Part } from '../part.js'
import { judge } from '../results/format.js'
import { packSteps } from '../workloads/packed.js'
import type { Workload } from '../workloads/workload.js'
import type { EngineRunner } from './engine-runner.js'

const RUNNER = new URL('engine-runner.js', import.meta.url)

/** The core beside nodejs-order-book on the same commands, each in a process of its own. */
export function compareCore(name: string, workload: Workload, target?: number): Part {
  return ({ commands, repeats, seconds, peers }) =>
    withChildren(RUNNER, peers ? 2 : 1, async (runners: Child<EngineRunner>[]) => {
      const packed = packSteps(workload(commands))
      const contenders: Contender[] = []
      for (const runner of runners) {
        contenders.push(await warmContender(runner, runner !== runners[0], packed, seconds / 2))
      }
      const measurements = await interleave(contenders, repeats)
      // Listing trades takes other paths, which would change what the JIT has learnt: so it is last.
      const trades = await Promise.all(runners.map((runner) => runner.call('trades', undefined)))
      if (peers) checkAgreement(trades[0], trades[1])
      const made = peers ? 'both engines made the same' : 'they made'
      const ratios = measurements.slice(1).map((peer) => speedRatio(measurements[0], peer))
      const against = "Rate against nodejs-order-book's"
      return {
        title: `Core, ${name} workload`,
        note: `${commands} commands; ${made} ${trades[0].length} trades.`,
        settings: { commands },
        measurements: measurements.map(stored),
        checks: target ? ratios.map((ratio) => judge(against, ratio, 'at least', target)) : [],
      }
    })
}

async function warmContender(
  runner: Child<EngineRunner>,
  peer: boolean,
  packed: Int32Array,
  seconds: number,
): Promise<Contender> {
  const name = await runner.call('load', { peer, packed })
  const run = async (): Promise<Trial> => {
    const { perSecond, histogram } = await runner.call('time', seconds)
    return { perSecond, latency: decodeFromCompressedBase64(histogram) }
  }
  await run()
  return { name, role: peer ? 'peer' : 'cierzo', run }
}

/** Throws unless both engines made the same trades at the same commands. */
export function checkAgreement(ours: readonly string[], peer: readonly string[]): void {
  for (let index = 0; index < Math.max(ours.length, peer.length); index++) {
    if (ours[index] === peer[index]) continue
    throw new BenchError(
      `Trade ${index + 1} differs. Cierzo: ${ours[index] ?? 'none'}. ` +
        `The peer: ${peer[index] ?? 'none'}.`,
    )
  }
}
