import { availableParallelism, cpus, loadavg } from 'node:os'
import { encodeIntoCompressedBase64 } from 'hdr-histogram-js'
import { type Column, formatTable } from '../cli/table.js'
import { type Comparison, type Measurement, median, speedRatio } from './measurement.js'

const PERCENTILES = [50, 99, 99.9]

export function describeMachine(): string {
  const processor = `${availableParallelism()} x ${cpus()[0]?.model ?? 'unknown processor'}`
  const load = `load average ${loadavg()[0].toFixed(1)}`
  return `${processor}, ${process.platform}, Node ${process.versions.node}, ${load}`
}

export function formatComparison(comparison: Comparison): string {
  const { title, note, measurements, target } = comparison
  const figures = ['Per second', 'Slowest', 'Fastest', ...PERCENTILES.map((p) => `p${p} µs`)]
  const columns: Column[] = [
    { title: '' },
    ...[...figures, 'Max µs'].map((title): Column => ({ title, align: 'right' })),
  ]
  const table = formatTable(columns, measurements.map(row))
  if (target === undefined) return `${title}\n${note}\n${table}`
  const ratio = ratioOf(comparison)
  // Rounded down, so that a near miss never reads as the target.
  const times = (Math.floor(ratio * 10) / 10).toFixed(1)
  const verdict = `the target of ${target} is ${ratio >= target ? 'met' : 'missed'}`
  return `${title}\n${note}\n${table}${times} times the peer: ${verdict}.\n`
}

export function comparisonJson(comparison: Comparison): object {
  const { title, note, target } = comparison
  const measurements = comparison.measurements.map(({ name, rates, latency }) => ({
    name,
    perSecond: rates.map(Math.round),
    latencyNs: Object.fromEntries(
      PERCENTILES.map((percentile) => [`p${percentile}`, latency.getValueAtPercentile(percentile)]),
    ),
    histogram: encodeIntoCompressedBase64(latency),
  }))
  return { title, note, ratio: ratioOf(comparison), target, measurements }
}

function ratioOf({ measurements }: Comparison): number {
  return speedRatio(measurements[0], measurements[measurements.length - 1])
}

function row({ name, rates, latency }: Measurement): string[] {
  const speeds = [median(rates), Math.min(...rates), Math.max(...rates)]
  const times = [...PERCENTILES.map((p) => latency.getValueAtPercentile(p)), latency.maxValue]
  return [
    name,
    ...speeds.map((rate) => Math.round(rate).toLocaleString('en')),
    ...times.map((nanoseconds) => (nanoseconds / 1000).toFixed(nanoseconds < 10_000 ? 2 : 0)),
  ]
}
