import type { Histogram } from 'hdr-histogram-js'
import { newHistogram, type Series } from './day-file.js'

/** 1 µs to 5 s. */
export const TIME_BOUNDS_NS = [1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9].flatMap((decade) => [
  decade,
  2.5 * decade,
  5 * decade,
])
export const COUNT_BOUNDS = [1, 4, 16, 64, 256, 1024, 4096, 16_384]

/** One series: an HDR histogram of the current interval, and coarse buckets since the start. */
export class Distribution {
  /** One for each bound, and one for what lies beyond them. Not cumulative. */
  readonly buckets: Float64Array
  sum = 0
  private current = newHistogram()
  private spare = newHistogram()

  constructor(
    readonly series: Series,
    readonly bounds: readonly number[],
  ) {
    this.buckets = new Float64Array(bounds.length + 1)
  }

  record(measured: number, count = 1): void {
    const value = Math.max(0, Math.round(measured))
    const { bounds, buckets } = this
    let index = 0
    while (index < bounds.length && value > (bounds[index] ?? 0)) index++
    buckets[index] = (buckets[index] ?? 0) + count
    this.sum += value * count
    this.current.recordValueWithCount(value, count)
  }

  /** Starts a new interval. The histogram of the one that ended holds until the next call. */
  endInterval(): Histogram {
    const ended = this.current
    this.spare.reset()
    this.current = this.spare
    this.spare = ended
    return ended
  }
}
