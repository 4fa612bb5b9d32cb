import { createReadStream } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import hdr, { type Histogram } from 'hdr-histogram-js'

export const STAGES = ['decode', 'queue', 'match', 'commit', 'send', 'total'] as const
export const PROTOCOLS = ['fix', 'ws'] as const
export type Stage = (typeof STAGES)[number]
export type Protocol = (typeof PROTOCOLS)[number]

/**
 * What a histogram measures. Times are in nanoseconds. `decode` and `match` are for one command;
 * the other stages are a batch's, counted once for each command in it.
 */
export type Series =
  | `${Protocol}.${Stage}`
  | 'gc.pause'
  | 'loop.delay'
  /** Not times: the commands in a batch, and the bytes that the slowest reader has yet to take. */
  | 'batch.commands'
  | 'unsent.bytes'

export interface Interval {
  readonly series: Series
  /** Real time, in milliseconds since 1970. */
  readonly startMs: number
  readonly endMs: number
  readonly histogram: Histogram
}

/** The file is a standard HdrHistogram log, whose timestamps count from 1970. */
export const HEADER =
  '#[Histogram log format version 1.3]\n#[BaseTime: 0.000 (seconds since epoch)]\n' +
  '"StartTimestamp","Interval_Length","Interval_Max","Interval_Compressed_Histogram"\n'

const LINE = /^Tag=([\w.]+),([\d.]+),([\d.]+),[\d.]+,([\w+/=]+)$/

/** Good to 1%. Only histograms of the same precision should be added together. */
export function newHistogram(): Histogram {
  return hdr.build({ numberOfSignificantValueDigits: 2, bitBucketSize: 64 })
}

export function metricsDirectory(dataDirectory: string): string {
  return join(dataDirectory, 'metrics')
}

/** `2027-01-12.hlog`, by the UTC day of real time. */
export function dayFileName(timeMs: number): string {
  return `${new Date(timeMs).toISOString().slice(0, 10)}.hlog`
}

export function formatInterval({ series, startMs, endMs, histogram }: Interval): string {
  const figures = [startMs / 1000, (endMs - startMs) / 1000, histogram.maxValue / 1e6]
  const encoded = hdr.encodeIntoCompressedBase64(histogram)
  return `Tag=${series},${figures.map((figure) => figure.toFixed(3)).join(',')},${encoded}\n`
}

/** Gives nothing for a comment, or for a line that a crash cut short. */
function parseInterval(line: string): Interval | undefined {
  const [, series, start, length, encoded] = LINE.exec(line) ?? []
  if (encoded === undefined) return undefined
  const bytes = Buffer.from(encoded, 'base64')
  if (bytes.length < 8 || bytes.length < 8 + bytes.readUInt32BE(4)) return undefined
  const startMs = Math.round(Number(start) * 1000)
  const endMs = startMs + Math.round(Number(length) * 1000)
  try {
    const histogram = hdr.decodeFromCompressedBase64(encoded, 64)
    return { series: series as Series, startMs, endMs, histogram }
  } catch {
    return undefined
  }
}

/** A day's intervals in the order written. A series has none where nothing was measured. */
export async function* readDayFile(path: string): AsyncGenerator<Interval> {
  for await (const line of createInterface({
    input: createReadStream(path),
    crlfDelay: Infinity,
  })) {
    const interval = parseInterval(line)
    if (interval !== undefined) yield interval
  }
}
