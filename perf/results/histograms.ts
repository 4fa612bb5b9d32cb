import { decodeFromCompressedBase64, type Histogram } from 'hdr-histogram-js'
import type { Measured } from './format.js'

export const PERCENTILES = [50, 90, 99, 99.9, 99.99]

/** Counts have 64 bits, because a busy day overflows 32. */
export function decode(encoded: string): Histogram {
  return decodeFromCompressedBase64(encoded, 64)
}

/** Gives nothing where samples are too few for one to lie beyond the percentile. */
export function valueAt(histogram: Histogram, percentile: number): number | undefined {
  const needed = percentile <= 50 ? 1 : Math.round(100 / (100 - percentile))
  return histogram.totalCount < needed ? undefined : histogram.getValueAtPercentile(percentile)
}

export function histogramsOf(measured: Measured): string[] {
  const { stages = [], overTime = [], againstLoad = [] } = measured
  const parts = [measured, ...stages, ...overTime, ...againstLoad]
  return parts.flatMap(({ histogram }) => histogram ?? [])
}
