import { setImmediate } from 'node:timers/promises'
import { build, type Histogram } from 'hdr-histogram-js'

/** One run of one contender. */
export interface Trial {
  readonly perSecond: number
  /** In nanoseconds. */
  readonly latency: Histogram
}

export interface Contender {
  readonly name: string
  run(): Trial | Promise<Trial>
}

export interface Measurement {
  readonly name: string
  /** Operations a second, in each repeat. */
  readonly rates: number[]
  /** In nanoseconds, over all repeats. */
  readonly latency: Histogram
}

export interface Comparison {
  readonly title: string
  /** What the load was, and what was checked. */
  readonly note: string
  /** The peer is the last. */
  readonly measurements: readonly Measurement[]
  /** How many times the peer's rate the first should reach. */
  readonly target?: number
}

export function latencyHistogram(): Histogram {
  return build({ numberOfSignificantValueDigits: 3 })
}

/** Records the difference between two readings of `performance.now()`. */
export function recordElapsed(latency: Histogram, start: number, end: number): void {
  latency.recordValue(Math.round((end - start) * 1e6))
}

/** The contenders take turns, in an order that rotates, so that a slow spell falls on them all. */
export async function interleave(
  contenders: readonly Contender[],
  repeats: number,
): Promise<Measurement[]> {
  const measurements = contenders.map(({ name }): Measurement => {
    return { name, rates: [], latency: latencyHistogram() }
  })
  for (let repeat = 0; repeat < repeats; repeat++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      // A trial of the core never yields, and Ctrl-C must be heard.
      await setImmediate()
      const index = (repeat + turn) % contenders.length
      const { perSecond, latency } = await contenders[index].run()
      measurements[index].rates.push(perSecond)
      measurements[index].latency.add(latency)
    }
  }
  return measurements
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

/** The median of the repeats' own ratios, whose two sides ran close together in time. */
export function speedRatio(ours: Measurement, peer: Measurement): number {
  return median(ours.rates.map((rate, repeat) => rate / peer.rates[repeat]))
}
