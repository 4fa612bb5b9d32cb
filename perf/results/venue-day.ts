import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { encodeIntoCompressedBase64 as encode } from 'hdr-histogram-js'
import { printable } from '../../cli/table.js'
import {
  metricsDirectory,
  PROTOCOLS,
  readDayFile,
  type Series,
  STAGES,
} from '../../gateway/metrics/day-file.js'
import { InputError } from '../../proto/input-error.js'
import { DaySeries } from './day-series.js'
import { type Figure, type Measured, RESULTS_VERSION, type Row, type Run } from './format.js'
import { thisMachine } from './machine.js'
import { isDirectory } from './read.js'

type Day = Map<Series, DaySeries>

const PROTOCOL_NAMES = { fix: 'FIX', ws: 'WebSocket' }
const PAUSES = [
  ['gc.pause', 'Collector pause'],
  ['loop.delay', 'Event-loop delay'],
] as const
const SIZES = [
  ['batch.commands', 'Batch size', 'commands'],
  ['unsent.bytes', 'Unsent to the slowest reader', 'bytes'],
] as const

export function hasMetrics(dataDirectory: string): boolean {
  return isDirectory(dataDirectory) && isDirectory(metricsDirectory(dataDirectory))
}

/** A UTC day of a venue's own histograms, by default the latest. The venue may be running. */
export async function readVenueDay(dataDirectory: string, wanted?: string): Promise<Run> {
  const date = chooseDay(dataDirectory, wanted)
  const path = join(metricsDirectory(dataDirectory), `${date}.hlog`)
  const startedAt = `${date}T00:00:00.000Z`
  const day: Day = new Map()
  for await (const interval of readDayFile(path)) {
    const series = day.get(interval.series) ?? new DaySeries(Date.parse(startedAt))
    day.set(interval.series, series)
    series.add(interval)
  }
  const rows = [...protocolRows(day), ...processRows(day)]
  if (rows.length === 0) throw new InputError(printable(`${path} holds no measurement yet`))
  const command = `cierzo bench report ${dataDirectory} ${date}`
  const machine = { ...thisMachine(), loadAverage: undefined }
  return { version: RESULTS_VERSION, source: 'venue', startedAt, command, machine, rows }
}

function chooseDay(dataDirectory: string, wanted: string | undefined): string {
  const files = hasMetrics(dataDirectory) ? readdirSync(metricsDirectory(dataDirectory)) : []
  const days = files.flatMap((file) => /^(\d{4}-\d\d-\d\d)\.hlog$/.exec(file)?.[1] ?? []).sort()
  const day = wanted ?? days.at(-1)
  if (day !== undefined && days.includes(day)) return day
  const reason =
    days.length === 0
      ? "holds no latency histograms: it should be a venue's data directory"
      : `has no latency histograms for ${day}; its latest days are ${days.slice(-7).join(', ')}`
  throw new InputError(printable(`${dataDirectory} ${reason}`))
}

function protocolRows(day: Day): Row[] {
  return PROTOCOLS.flatMap((id) => {
    const total = day.get(`${id}.total`)
    if (total === undefined) return []
    const name = PROTOCOL_NAMES[id]
    const stages = STAGES.filter((stage) => stage !== 'total').flatMap((stage) => {
      const series = day.get(`${id}.${stage}`)
      return series ? [{ name: stage, histogram: encode(series.whole) }] : []
    })
    const measurements = [{ ...measured(name, total), againstLoad: total.againstLoad(), stages }]
    const note = 'Time inside the venue. The network and the client are not counted.'
    return [{ id, title: `${name} commands`, note, settings: {}, measurements, checks: [] }]
  })
}

function processRows(day: Day): Row[] {
  const measurements = PAUSES.flatMap(([key, name]) => {
    const series = day.get(key)
    return series ? [measured(name, series)] : []
  })
  for (const [key, name, unit] of SIZES) {
    const whole = day.get(key)?.whole
    if (whole === undefined) continue
    const figures: Figure[] = [
      ...[50, 99].map((p) => ({ name: `p${p}`, value: whole.getValueAtPercentile(p), unit })),
      { name: 'max', value: whole.maxValue, unit },
    ]
    measurements.push({ name, role: 'cierzo', figures })
  }
  if (measurements.length === 0) return []
  const note = 'A pause of the collector or of the event loop holds up every command.'
  return [{ id: 'process', title: 'The process', note, settings: {}, measurements, checks: [] }]
}

function measured(name: string, series: DaySeries): Measured {
  return { name, role: 'cierzo', histogram: encode(series.whole), overTime: series.overTime() }
}
