import { PerformanceObserver } from 'node:perf_hooks'
import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Logger } from 'pino'
import type { ConnectionSummary } from '../access.js'
import {
  formatInterval,
  type Interval,
  metricsDirectory,
  newHistogram,
  type Series,
} from './day-file.js'
import { DayWriter } from './day-writer.js'
import { Distribution, TIME_BOUNDS_NS } from './distribution.js'
import { type Meter, NS_PER_MS } from './meter.js'

const LOOP_PROBE_MS = 50
const UNSENT_PROBE_MS = 1000

export interface MonitorOptions {
  readonly meter: Meter
  readonly dataDirectory: string
  readonly intervalSeconds: number
  readonly keepDays: number
  readonly log: Logger
  connections(): ConnectionSummary[]
}

export interface SeriesSummary {
  readonly series: Series
  readonly unit: 'nanoseconds' | 'commands' | 'bytes'
  readonly count: number
  readonly p50: number
  readonly p99: number
  readonly p999: number
  readonly max: number
}

function summarise({ series, histogram }: Interval): SeriesSummary {
  const otherUnit = series === 'unsent.bytes' ? 'bytes' : 'nanoseconds'
  return {
    series,
    unit: series === 'batch.commands' ? 'commands' : otherUnit,
    count: histogram.totalCount,
    p50: histogram.getValueAtPercentile(50),
    p99: histogram.getValueAtPercentile(99),
    p999: histogram.getValueAtPercentile(99.9),
    max: histogram.getValueAtPercentile(100),
  }
}

/** Watches the process, and at each interval's end writes every histogram to the day's file. */
export class Monitor {
  readonly gcPause = new Distribution('gc.pause', TIME_BOUNDS_NS)
  readonly loopDelay = new Distribution('loop.delay', TIME_BOUNDS_NS)
  /** The last interval that ended. */
  latest: { seconds: number; series: readonly SeriesSummary[] } = { seconds: 0, series: [] }
  private readonly unsent = new Distribution('unsent.bytes', [])
  private readonly writer: DayWriter
  private readonly collector = new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) this.gcPause.record(duration * NS_PER_MS)
  })
  private timers: NodeJS.Timeout[] = []
  private startMs = Date.now()
  private probedAt = 0
  private writing: Promise<void> | undefined

  constructor(readonly options: MonitorOptions) {
    this.writer = new DayWriter(metricsDirectory(options.dataDirectory), options.keepDays)
  }

  start(): void {
    // The first compression takes milliseconds, which are better spent before any order comes.
    formatInterval({ series: 'gc.pause', startMs: 0, endMs: 0, histogram: newHistogram() })
    this.collector.observe({ entryTypes: ['gc'] })
    this.probedAt = performance.now()
    this.timers = [
      setInterval(() => this.probeLoop(), LOOP_PROBE_MS),
      setInterval(() => this.unsent.record(this.mostUnsentBytes()), UNSENT_PROBE_MS),
      setInterval(() => void this.endInterval(), this.options.intervalSeconds * 1000),
    ]
  }

  /** Writes the interval that was under way. */
  async close(): Promise<void> {
    for (const timer of this.timers) clearInterval(timer)
    this.collector.disconnect()
    await this.writing
    await this.endInterval()
  }

  mostUnsentBytes(): number {
    return this.options.connections().reduce((most, one) => Math.max(most, one.unsentBytes), 0)
  }

  private probeLoop(): void {
    const now = performance.now()
    this.loopDelay.record((now - this.probedAt - LOOP_PROBE_MS) * NS_PER_MS)
    this.probedAt = now
  }

  /** While a write is stuck the interval grows longer, so nothing queues up. */
  private endInterval(): Promise<void> {
    this.writing ??= this.write()
      .catch((err: unknown) => this.options.log.warn({ err }, 'Histograms could not be written'))
      .finally(() => (this.writing = undefined))
    return this.writing
  }

  private async write(): Promise<void> {
    const { meter } = this.options
    const { startMs } = this
    const endMs = Math.max(startMs, Date.now())
    this.startMs = Date.now()
    const stages = meter.lanes.flatMap((lane) => Object.values(lane.stages))
    const intervals = [...stages, meter.batchCommands, this.unsent, this.gcPause, this.loopDelay]
      .map((one) => ({ series: one.series, startMs, endMs, histogram: one.endInterval() }))
      .filter(({ histogram }) => histogram.totalCount > 0)
    const series: SeriesSummary[] = []
    let lines = ''
    for (const interval of intervals) {
      // Orders get a turn between one histogram and the next.
      await nextTurn()
      series.push(summarise(interval))
      lines += formatInterval(interval)
    }
    this.latest = { seconds: (endMs - startMs) / 1000, series }
    await this.writer.append(startMs, lines)
  }
}
