import type { Histogram } from 'hdr-histogram-js'
import type { Measured, Run } from '../format.js'
import { decode, PERCENTILES, valueAt } from '../histograms.js'
import { formatNumber } from '../units.js'
import { CLOCK_STEPS, linearAxis, logAxis, percentileAxis, range } from './axes.js'
import type { Curve, Plot, Point } from './plot.js'

type Sample = Omit<Point, 'nanoseconds'> & { readonly histogram: Histogram }

/** Ten steps to each nine, from p50 to p99.99. */
const CURVE_PERCENTILES = [
  50,
  ...range(37).map((at) => Number((100 - 10 ** (1.6 - at / 10)).toFixed(6))),
]
const MARKS_ON_A_CURVE = 10

export function percentilePlot(
  title: string,
  series: readonly { name: string; histogram?: string }[],
): Plot | undefined {
  const curves = series.flatMap(({ name, histogram }) => {
    if (histogram === undefined) return []
    const decoded = decode(histogram)
    const points = CURVE_PERCENTILES.flatMap((x) => {
      const nanoseconds = valueAt(decoded, x)
      return nanoseconds === undefined ? [] : [{ x, nanoseconds, marked: PERCENTILES.includes(x) }]
    })
    return points.length > 0 ? [{ name, points }] : []
  })
  return curves.length > 0 ? { title, x: percentileAxis(PERCENTILES), curves } : undefined
}

export function loadPlot({ name, againstLoad = [] }: Measured): Plot | undefined {
  const samples = againstLoad
    .filter(({ offeredPerSecond }) => offeredPerSecond > 0)
    .map((at) => ({ x: at.offeredPerSecond, marked: true, histogram: decode(at.histogram) }))
    .sort((a, b) => a.x - b.x)
  const curves = curvesThrough(samples, [50, 99, 99.9])
  if (curves.length === 0) return undefined
  const x = logAxis(
    'Commands offered a second',
    samples.map((at) => at.x),
    formatNumber,
  )
  return { title: `Latency against load: ${name}`, x, curves }
}

export function timePlot({ name, overTime = [] }: Measured, run: Run): Plot | undefined {
  const slices = overTime.toSorted((a, b) => a.startSeconds - b.startSeconds)
  const gapBefore = (at: number): boolean => {
    if (at === 0 || at === slices.length) return true
    const { startSeconds, seconds } = slices[at - 1]
    return slices[at].startSeconds > startSeconds + 1.9 * seconds
  }
  const every = Math.ceil(slices.length / MARKS_ON_A_CURVE)
  const samples = slices.map(({ startSeconds, histogram }, at) => ({
    x: startSeconds,
    afterGap: gapBefore(at),
    marked: at % every === 0 || (gapBefore(at) && gapBefore(at + 1)),
    histogram: decode(histogram),
  }))
  const curves = curvesThrough(samples, [50, 99, 100])
  if (curves.length === 0) return undefined
  const times = samples.map((at) => at.x)
  const clock = (seconds: number): string =>
    new Date(Date.parse(run.startedAt) + seconds * 1000)
      .toISOString()
      .slice(11, 19)
      .replace(/:00$/, '')
  const x =
    run.source === 'venue'
      ? linearAxis('Time of day, UTC', times, clock, CLOCK_STEPS)
      : linearAxis('Seconds', times, formatNumber)
  return { title: `Latency over time: ${name}`, x, curves }
}

function curvesThrough(samples: readonly Sample[], percentiles: readonly number[]): Curve[] {
  const filled = samples.filter(({ histogram }) => histogram.totalCount > 0)
  if (filled.length === 0) return []
  return percentiles.map((percentile) => ({
    name: percentile === 100 ? 'max' : `p${percentile}`,
    points: filled.map(({ histogram, ...point }) => ({
      ...point,
      nanoseconds: histogram.getValueAtPercentile(percentile),
    })),
  }))
}
