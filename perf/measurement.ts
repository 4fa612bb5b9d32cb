import { build, encodeIntoCompressedBase64, type Histogram } from 'hdr-histogram-js'
import type { Interval, Measured } from './results/format.js'

/** One run of one contender. */
export interface Trial {
  readonly perSecond: number
  /** In nanoseconds. */
  readonly latency: Histogram
  readonly overTime?: Interval[]
}

export interface Contender {
  readonly name: string
  readonly role: Measured['role']
  run(): Trial | Promise<Trial>
}

export interface Measurement {
  readonly name: string
  readonly role: Measured['role']
  readonly trials: Trial[]
  /** Operations a second, in each repeat. */
  readonly rates: number[]
  /** In nanoseconds, over all repeats. */
  readonly latency: Histogram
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
  const measurements = contenders.map(({ name, role }): Measurement => {
    return { name, role, trials: [], rates: [], latency: latencyHistogram() }
  })
  for (let repeat = 0; repeat < repeats; repeat++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      const index = (repeat + turn) % contenders.length
      const { perSecond, latency, overTime } = await contenders[index].run()
      measurements[index].trials.push({ perSecond, latency, overTime })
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

/** As `speedRatio`, for the latency at a percentile. */
export function latencyRatio(ours: Measurement, peer: Measurement, percentile: number): number {
  const at = ({ latency }: Trial): number => latency.getValueAtPercentile(percentile)
  return median(ours.trials.map((trial, repeat) => at(trial) / at(peer.trials[repeat])))
}

/** The stored form, in which the repeats follow one another in time. */
export function stored({ name, role, rates, latency, trials }: Measurement): Measured {
  const overTime: Interval[] = []
  for (const trial of trials) {
    const last = overTime.at(-1)
    const offset = last ? last.startSeconds + last.seconds : 0
    for (const interval of trial.overTime ?? []) {
      overTime.push({ ...interval, startSeconds: offset + interval.startSeconds })
    }
  }
  return {
    name,
    role,
    rates: rates.map(Math.round),
    histogram: latency.totalCount > 0 ? encodeIntoCompressedBase64(latency) : undefined,
    overTime: overTime.length > 0 ? overTime : undefined,
  }
}
