import { stat, statfs } from 'node:fs/promises'
import { join } from 'node:path'
import { Counter, Gauge, Histogram, Registry } from 'prom-client'
import { JOURNAL_FILE } from '../../persistence/lmdb-store.js'
import { STAGES } from './day-file.js'
import type { Distribution } from './distribution.js'
import { droppedLogLines } from './log.js'
import type { Monitor } from './monitor.js'

const NS_PER_SECOND = 1e9

type Labels = Record<string, string>
type Labelled<Value> = readonly (readonly [Labels, Value])[]
type Read = () => Labelled<number> | number | Promise<number>

/** Shows buckets that are counted elsewhere: prom-client cannot observe a value many times over. */
class CountedHistogram extends Histogram {
  constructor(
    private readonly metric: string,
    private readonly description: string,
    private readonly parts: Labelled<Distribution>,
    private readonly divisor: number,
  ) {
    super({ name: metric, help: description, registers: [] })
  }

  /** What a registry asks of a histogram. */
  getForPromString(): object {
    const { metric: name, description: help } = this
    const values = this.parts.flatMap(([labels, { bounds, buckets, sum }]) => {
      let count = 0
      const rows = [...buckets].map((inBucket, index) => {
        const bound = bounds[index]
        const le = bound === undefined ? '+Inf' : bound / this.divisor
        return {
          metricName: `${name}_bucket`,
          labels: { ...labels, le },
          value: (count += inBucket),
        }
      })
      return [
        ...rows,
        { metricName: `${name}_sum`, labels, value: sum / this.divisor },
        { metricName: `${name}_count`, labels, value: count },
      ]
    })
    return { name, help, type: 'histogram', values }
  }
}

export async function freeDiskBytes(directory: string): Promise<number> {
  const { bavail, bsize } = await statfs(directory)
  return bavail * bsize
}

/** A counter if the name ends in `_total`, or else a gauge. It is read at each scrape. */
function reading(
  name: string,
  help: string,
  read: Read,
  labelNames: string[] = [],
): Counter | Gauge {
  const collect = async (): Promise<void> => {
    const found = await read()
    metric.reset()
    if (typeof found === 'number') metric.inc(found)
    else for (const [labels, value] of found) metric.inc(labels, value)
  }
  const settings = { name, help, labelNames, registers: [], collect }
  const metric: Counter | Gauge = name.endsWith('_total')
    ? new Counter(settings)
    : new Gauge(settings)
  return metric
}

function histograms({ options: { meter }, gcPause, loopDelay }: Monitor): Histogram[] {
  const stages = meter.lanes.flatMap(({ protocol, stages }) =>
    STAGES.map((stage) => [{ protocol, stage }, stages[stage]] as const),
  )
  const times = (name: string, help: string, parts: Labelled<Distribution>): Histogram =>
    new CountedHistogram(name, help, parts, NS_PER_SECOND)
  return [
    times('cierzo_stage_seconds', 'Time that commands spent in each stage.', stages),
    times('cierzo_gc_pause_seconds', 'Pauses for garbage collection.', [[{}, gcPause]]),
    times('cierzo_event_loop_delay_seconds', 'How late a timer ran.', [[{}, loopDelay]]),
    new CountedHistogram(
      'cierzo_batch_commands',
      'Commands in a batch.',
      [[{}, meter.batchCommands]],
      1,
    ),
  ]
}

function traffic(monitor: Monitor): (Counter | Gauge)[] {
  const { options } = monitor
  const { meter } = options
  const byProtocol = (
    name: string,
    help: string,
    read: (lane: typeof meter.fix) => number,
  ): Counter | Gauge =>
    reading(
      name,
      help,
      () => meter.lanes.map((lane) => [{ protocol: lane.protocol }, read(lane)]),
      ['protocol'],
    )
  return [
    byProtocol('cierzo_orders_total', 'Orders and modifications.', (lane) => lane.orders),
    byProtocol(
      'cierzo_slow_readers_dropped_total',
      'Connections dropped for unsent output.',
      (lane) => lane.slowReaders,
    ),
    byProtocol(
      'cierzo_connections',
      'Open connections.',
      (lane) => options.connections().filter(({ protocol }) => protocol === lane.protocol).length,
    ),
    reading(
      'cierzo_refusals_total',
      'Orders and cancels that the market refused.',
      () => [...meter.refusals].map(([reason, count]) => [{ reason }, count]),
      ['reason'],
    ),
    reading('cierzo_waiting_commands', 'Commands not yet answered.', () => meter.waitingCommands),
    reading('cierzo_unsent_bytes', 'Output waiting for the slowest reader.', () =>
      monitor.mostUnsentBytes(),
    ),
  ]
}

/** The unit of `stat`'s blocks. With `os` durability the file is longer than its contents. */
const BLOCK_BYTES = 512

function resources(directory: string): (Counter | Gauge)[] {
  const cpuSeconds = (): number => {
    const { user, system } = process.cpuUsage()
    return (user + system) / 1e6
  }
  return [
    reading(
      'cierzo_journal_bytes',
      "The journal's size on its disk.",
      async () => (await stat(join(directory, JOURNAL_FILE))).blocks * BLOCK_BYTES,
    ),
    reading('cierzo_disk_free_bytes', "Room on the journal's disk.", () =>
      freeDiskBytes(directory),
    ),
    reading('cierzo_log_lines_dropped_total', 'Log lines left out.', droppedLogLines),
    reading('process_cpu_seconds_total', 'Processor time used.', cpuSeconds),
    reading('process_resident_memory_bytes', 'Resident memory.', () => process.memoryUsage.rss()),
    reading(
      'process_start_time_seconds',
      'When the process started.',
      () => performance.timeOrigin / 1000,
    ),
  ]
}

/** No label holds anything that a client chose, so the number of series is fixed. */
export function createRegistry(monitor: Monitor): Registry {
  const registry = new Registry()
  const { dataDirectory } = monitor.options
  for (const metric of [...histograms(monitor), ...traffic(monitor), ...resources(dataDirectory)]) {
    registry.registerMetric(metric)
  }
  return registry
}
