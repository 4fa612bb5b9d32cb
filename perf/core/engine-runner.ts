import { encodeIntoCompressedBase64 } from 'hdr-histogram-js'
import { BenchError } from '../bench-error.js'
import { offer } from '../child.js'
import { latencyHistogram, recordElapsed } from '../measurement.js'
import { unpackSteps } from '../workloads/packed.js'
import { cierzoEngine, type Engine, listTrades } from './engine.js'

/** Reading the clock costs as much as a good part of a command, so only a sample is timed. */
const SAMPLE_EVERY = 61

let engine: Engine
let commands = 0
const latency = latencyHistogram()

/** Gives the milliseconds that all the commands took, from an empty book. */
function pass(): number {
  const apply = engine.open()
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
  return performance.now() - start
}

async function loadPeer(): Promise<typeof cierzoEngine> {
  const peer = await import('../peers/order-book.js').catch((error: Error) => {
    throw new BenchError(`The peers need a checkout of the source: ${error.message}`)
  })
  return peer.orderBookEngine
}

const methods = {
  /** Gives the engine's name. */
  async load({ peer, packed }: { peer: boolean; packed: Int32Array }): Promise<string> {
    const steps = unpackSteps(packed)
    engine = (peer ? await loadPeer() : cierzoEngine)(steps)
    commands = steps.length
    return engine.name
  },

  /** Makes whole passes for at least this long. */
  time(seconds: number): { perSecond: number; histogram: string } {
    latency.reset()
    let [passes, elapsed] = [0, 0]
    for (; elapsed < seconds * 1000; passes++) elapsed += pass()
    const perSecond = (passes * commands * 1000) / elapsed
    return { perSecond, histogram: encodeIntoCompressedBase64(latency) }
  },

  trades: (): string[] => listTrades(engine, commands),
}

export type EngineRunner = typeof methods
offer(methods)
