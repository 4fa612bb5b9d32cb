import { BenchError } from '../bench-error.js'
import { type Comparison, interleave, latencyHistogram, recordElapsed } from '../measurement.js'
import type { Trial } from '../measurement.js'
import type { Workload } from '../workloads/workload.js'
import { cierzoEngine, type Engine } from './engine.js'

const TARGET = 8
/** Reading the clock costs as much as a good part of a command, so only a sample is timed. */
const SAMPLE_EVERY = 61

export interface CoreOptions {
  readonly commands: number
  readonly repeats: number
}

/** The core beside nodejs-order-book, in this process, on the same commands. */
export async function compareCore(
  name: string,
  workload: Workload,
  { commands, repeats }: CoreOptions,
): Promise<Comparison> {
  const { orderBookEngine } = await import('../peers/order-book.js')
  const steps = workload(commands)
  const [ours, peer] = [cierzoEngine(steps), orderBookEngine(steps)]
  const trades = checkAgreement(ours, peer, commands)
  const contenders = [ours, peer].map((engine) => {
    return { name: engine.name, run: () => time(engine, commands) }
  })
  for (const contender of contenders) contender.run()
  return {
    title: `Core, ${name} workload`,
    note: `${commands} commands; both engines made the same ${trades} trades.`,
    measurements: await interleave(contenders, repeats),
    target: TARGET,
  }
}

/** Throws unless both engines make the same trades at the same commands. Gives their number. */
export function checkAgreement(ours: Engine, peer: Engine, commands: number): number {
  const [expected, found] = [listTrades(ours, commands), listTrades(peer, commands)]
  for (let index = 0; index < Math.max(expected.length, found.length); index++) {
    if (expected[index] === found[index]) continue
    throw new BenchError(
      `Trade ${index + 1} differs. ${ours.name}: ${expected[index] ?? 'none'}. ` +
        `${peer.name}: ${found[index] ?? 'none'}.`,
    )
  }
  return expected.length
}

function listTrades(engine: Engine, commands: number): string[] {
  const trades: string[] = []
  let index = 0
  const apply = engine.open(({ buy, sell, price, quantity }) => {
    trades.push(`${buy}/${sell} ${quantity} at ${price}, on command ${index}`)
  })
  for (; index < commands; index++) apply(index)
  return trades
}

function time(engine: Engine, commands: number): Trial {
  const apply = engine.open()
  const latency = latencyHistogram()
  const start = performance.now()
  for (let index = 0; index < commands; index++) {
    if (index % SAMPLE_EVERY === 0) {
      const before = performance.now()
      apply(index)
      recordElapsed(latency, before, performance.now())
    } else {
      apply(index)
    }
  }
  return { perSecond: (commands * 1000) / (performance.now() - start), latency }
}
