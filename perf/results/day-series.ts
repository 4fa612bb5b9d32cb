import { encodeIntoCompressedBase64 as encode, type Histogram } from 'hdr-histogram-js'
import { type Interval as Recorded, newHistogram } from '../../gateway/metrics/day-file.js'
import type { Interval, LoadPoint } from './format.js'

const MOST_SLICES = 240

interface Sum {
  startMs: number
  endMs: number
  /** The time that the intervals cover, without the gaps between them. */
  coveredMs: number
  readonly histogram: Histogram
}

/** Adds up one series of a day, in memory that does not grow with the day's length. */
export class DaySeries {
  readonly whole = newHistogram()
  private readonly loads = new Map<number, Sum>()
  private slices = new Map<number, Sum>()
  private sliceMs = 1000

  constructor(private readonly midnightMs: number) {}

  add({ startMs, endMs, histogram }: Recorded): void {
    const part = { startMs, endMs, coveredMs: Math.max(1, endMs - startMs), histogram }
    this.whole.add(histogram)
    // Intervals whose rates lie between the same two powers of two make one point.
    addTo(this.loads, Math.floor(Math.log2(rateOf(part))), part)
    this.slice(part)
    while (this.slices.size > MOST_SLICES) this.widenSlices()
  }

  overTime(): Interval[] {
    return inOrder(this.slices).map(({ startMs, endMs, histogram }) => ({
      startSeconds: Math.max(0, startMs - this.midnightMs) / 1000,
      seconds: (endMs - startMs) / 1000,
      histogram: encode(histogram),
    }))
  }

  againstLoad(): LoadPoint[] {
    return inOrder(this.loads).map((sum) => ({
      offeredPerSecond: rateOf(sum),
      histogram: encode(sum.histogram),
    }))
  }

  private slice(part: Sum): void {
    addTo(this.slices, Math.floor(part.startMs / this.sliceMs), part)
  }

  private widenSlices(): void {
    const narrow = this.slices
    this.slices = new Map()
    this.sliceMs *= 2
    for (const part of narrow.values()) this.slice(part)
  }
}

function addTo(sums: Map<number, Sum>, key: number, part: Sum): void {
  const sum = sums.get(key) ?? { ...part, coveredMs: 0, histogram: newHistogram() }
  sums.set(key, sum)
  sum.startMs = Math.min(sum.startMs, part.startMs)
  sum.endMs = Math.max(sum.endMs, part.endMs)
  sum.coveredMs += part.coveredMs
  sum.histogram.add(part.histogram)
}

function rateOf({ histogram, coveredMs }: Sum): number {
  return (1000 * histogram.totalCount) / coveredMs
}

function inOrder(sums: Map<number, Sum>): Sum[] {
  return [...sums].sort(([a], [b]) => a - b).map(([, sum]) => sum)
}
