/** The stored form of a run. Every latency is in nanoseconds. */
import { z } from 'zod'

export const RESULTS_VERSION = 1

const amount = z.number().nonnegative()
const name = z.string().min(1)
/** HdrHistogram's compressed Base64 form, as `encodeIntoCompressedBase64` gives it. */
const histogram = z.string().regex(/^HIST[A-Za-z0-9+/]+={0,2}$/, 'not an encoded HDR histogram')

const machine = z.object({
  processor: z.string(),
  cores: z.int().positive(),
  memoryBytes: amount,
  system: z.string(),
  node: z.string(),
  /** Over the minute before the run. */
  loadAverage: amount.optional(),
  /** Where the journal was written, such as the kind of file system. */
  storage: z.string().optional(),
})

/** A slice of time, counted from the start of the run or of the measurement. */
const interval = z.object({ startSeconds: amount, seconds: amount, histogram })

const loadPoint = z.object({
  offeredPerSecond: amount,
  achievedPerSecond: amount.optional(),
  histogram,
})

/** Time spent in `decode`, `queue`, `match`, `commit` or `send`. */
const stage = z.object({ name, histogram })

/** A result that is neither a rate nor a latency, such as bytes for each resting order. */
const figure = z.object({
  name,
  value: z.number(),
  unit: z.string(),
  /** Without it the figure only informs, and a comparison of runs passes over it. */
  better: z.enum(['lower', 'higher']).optional(),
})

const measurement = z.object({
  /** Unique in its row, and the same from run to run. */
  name,
  /** A `peer` is another program; a `floor` is the bare cost of the network and the disk. */
  role: z.enum(['cierzo', 'peer', 'floor']),
  /** Operations a second, in each repeat. */
  rates: z.array(amount).optional(),
  /** Over all repeats. */
  histogram: histogram.optional(),
  figures: z.array(figure).optional(),
  overTime: z.array(interval).optional(),
  againstLoad: z.array(loadPoint).optional(),
  stages: z.array(stage).optional(),
})

const check = z.object({
  /** What is held to the target, such as "p99 against QuickFIX's". Unique in its row. */
  name,
  /** A ratio, unless `unit` says otherwise. */
  value: z.number(),
  unit: z.string().default('times'),
  bound: z.enum(['at least', 'at most']),
  target: z.number(),
  verdict: z.enum(['met', 'missed']),
})

const row = z.object({
  /** Unique in its run, and the same from run to run. */
  id: name,
  title: name,
  /** What the load was, and what was checked. */
  note: z.string(),
  /** The sizes that were asked for. Rows are comparable only if these are equal. */
  settings: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])),
  measurements: z.array(measurement).refine(distinct('name'), 'two measurements share a name'),
  checks: z.array(check).refine(distinct('name'), 'two checks share a name'),
  /** Why the row was not measured, such as a peer that is not installed. */
  skipped: z.string().optional(),
})

export const runSchema = z.object({
  version: z.literal(RESULTS_VERSION),
  source: z.enum(['benchmark', 'venue']),
  startedAt: z.iso.datetime(),
  /** The version of Cierzo that was measured. */
  cierzo: z.string().optional(),
  command: z.string(),
  machine: machine.optional(),
  rows: z.array(row).refine(distinct('id'), 'two rows share an id'),
})

export type Run = z.infer<typeof runSchema>
export type Machine = z.infer<typeof machine>
export type Row = z.infer<typeof row>
export type Measured = z.infer<typeof measurement>
export type Interval = z.infer<typeof interval>
export type LoadPoint = z.infer<typeof loadPoint>
export type Stage = z.infer<typeof stage>
export type Figure = z.infer<typeof figure>
export type Check = z.infer<typeof check>

/** Holds a value to its target. */
export function judge(
  name: string,
  value: number,
  bound: Check['bound'],
  target: number,
  unit = 'times',
): Check {
  const met = bound === 'at least' ? value >= target : value <= target
  return { name, value, unit, bound, target, verdict: met ? 'met' : 'missed' }
}

function distinct<Key extends string>(key: Key): (items: Record<Key, string>[]) => boolean {
  return (items) => new Set(items.map((item) => item[key])).size === items.length
}
