import { decodeFromCompressedBase64 } from 'hdr-histogram-js'
import { type Column, formatTable } from '../cli/table.js'
import { median } from './measurement.js'
import type { Check, Machine, Measured, Row } from './results/format.js'

const PERCENTILES = [50, 99, 99.9, 100]
const HEADINGS = ['Per second', 'Slowest', 'Fastest', 'p50 µs', 'p99 µs', 'p99.9 µs', 'Max µs']
const COLUMNS: Column[] = [
  { title: '' },
  ...HEADINGS.map((title): Column => ({ title, align: 'right' })),
]

export function formatMachine({ cores, processor, system, node, loadAverage }: Machine): string {
  const load = loadAverage === undefined ? '' : `, load average ${loadAverage.toFixed(1)}`
  return `${cores} x ${processor}, ${system}, Node ${node}${load}`
}

export function formatRow({ title, note, measurements, checks, skipped }: Row): string {
  if (skipped !== undefined) return `${title}\nSkipped. ${skipped}\n`
  const lines = measurements.flatMap(tableLines)
  const table = lines.length > 0 ? formatTable(COLUMNS, lines) : ''
  const figures = measurements.flatMap(({ name, figures = [] }) =>
    figures.map((figure) => `${name}, ${figure.name}: ${figure.value.toFixed(1)} ${figure.unit}\n`),
  )
  return [`${title}\n${note}\n`, table, ...figures, ...checks.map(formatCheck)].join('')
}

function formatCheck({ name, value, unit, bound, target, verdict }: Check): string {
  // Rounded towards a miss, so that a near miss never reads as the target.
  const rounded = (bound === 'at least' ? Math.floor : Math.ceil)(value * 100) / 100
  return `${name}: ${rounded.toFixed(2)} ${unit}; the target of ${bound} ${target} is ${verdict}.\n`
}

function tableLines({
  name,
  rates,
  histogram,
  againstLoad = [],
  stages = [],
}: Measured): string[][] {
  const points = againstLoad.map((point) => [
    `${name} at ${whole(point.offeredPerSecond)}`,
    ...[whole(point.achievedPerSecond ?? point.offeredPerSecond), '', ''],
    ...microseconds(point.histogram),
  ])
  if (rates === undefined) return points
  const speeds = [median(rates), Math.min(...rates), Math.max(...rates)]
  const inside = stages.map((stage) => [
    `  ${stage.name}`,
    '',
    '',
    '',
    ...microseconds(stage.histogram),
  ])
  return [[name, ...speeds.map(whole), ...microseconds(histogram)], ...points, ...inside]
}

function whole(value: number): string {
  return Math.round(value).toLocaleString('en')
}

function microseconds(histogram: string | undefined): string[] {
  if (histogram === undefined) return PERCENTILES.map(() => '')
  const latency = decodeFromCompressedBase64(histogram)
  return PERCENTILES.map((percentile) => {
    const nanoseconds = latency.getValueAtPercentile(percentile)
    return (nanoseconds / 1000).toFixed(nanoseconds < 10_000 ? 2 : 0)
  })
}
