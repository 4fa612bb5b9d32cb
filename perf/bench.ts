import { existsSync, mkdirSync } from 'node:fs'
import { constants } from 'node:os'
import { Progress } from '../cli/progress.js'
import { InputError } from '../proto/input-error.js'
import { compareCore } from './core/compare.js'
import { PART_NAMES, type PartName } from './part-names.js'
import type { Bench, Part, Sizes } from './part.js'
import { formatMachine, formatRow } from './report.js'
import { RESULTS_VERSION, type Run } from './results/format.js'
import { thisMachine } from './results/machine.js'
import { writeResults } from './results/write.js'
import { auction, memory, restingOrders } from './scaling/parts.js'
import { restart } from './scaling/restart.js'
import { gasDay } from './venue/gas-day.js'
import { history } from './venue/history.js'
import { halfPeak, ladder, roundTripDisk, roundTripOs } from './venue/latency.js'
import { replication } from './venue/replication.js'
import { stages } from './venue/stages.js'
import { fixThroughput, webSocketThroughput } from './venue/throughput.js'
import { exchangeCore, exchangeCoreSpot } from './workloads/exchange-core.js'
import { liquibook } from './workloads/liquibook.js'

export interface BenchFlags extends Partial<Sizes> {
  readonly quick?: boolean
  readonly full?: boolean
  readonly peers?: boolean
  readonly peak?: number
  readonly scratch: string
  readonly out?: string
  readonly json?: boolean
}

const CORE_TARGET = 15

const PARTS: Record<PartName, Part> = {
  'exchange-core': compareCore('exchange-core', exchangeCore, CORE_TARGET),
  spot: compareCore('Spot exchange-core', exchangeCoreSpot),
  liquibook: compareCore('liquibook', liquibook, CORE_TARGET),
  fix: fixThroughput,
  websocket: webSocketThroughput,
  'round-trip-os': roundTripOs,
  'round-trip-disk': roundTripDisk,
  'half-peak': halfPeak,
  ladder,
  stages,
  history,
  'gas-day': gasDay,
  replication,
  resting: restingOrders,
  auction,
  memory,
  restart,
}

const QUICK: Sizes = { repeats: 1, seconds: 0.1, commands: 10_000, largest: 10_000 }
const USUAL: Sizes = { repeats: 3, seconds: 1.5, commands: 400_000, largest: 1_000_000 }
const FULL: Sizes = { repeats: 5, seconds: 5, commands: 1_000_000, largest: 1_000_000 }

export async function runBench(
  named: readonly PartName[],
  flags: BenchFlags,
  version: string | undefined,
): Promise<void> {
  if (flags.peers) requirePeers()
  if (flags.out !== undefined) makeFolder(flags.out)
  // Unlike death by a signal, an exit lets a running venue be stopped and its data removed.
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]))
  }
  const sizes = flags.quick ? QUICK : flags.full ? FULL : USUAL
  const bench: Bench = { ...sizes, peers: false, ...flags }
  const machine = thisMachine()
  const run: Run = {
    version: RESULTS_VERSION,
    source: 'benchmark',
    startedAt: new Date().toISOString(),
    cierzo: version,
    command: ['cierzo', ...process.argv.slice(2)].join(' '),
    machine,
    rows: [],
  }
  const print = (text: string): void => void (flags.json || process.stdout.write(text))
  print(`${formatMachine(machine)}\n`)
  const chosen = PART_NAMES.filter((name) => named.length === 0 || named.includes(name))
  const progress = new Progress('Measuring')
  try {
    for (const [index, id] of chosen.entries()) {
      // It is drawn only between parts, where it cannot disturb a measurement.
      progress.begin(`Measuring ${id}, part ${index + 1} of ${chosen.length}`)
      progress.update(index, chosen.length)
      const row = { id, ...(await PARTS[id](bench)) }
      progress.clear()
      run.rows.push(row)
      print(`\n${formatRow(row)}`)
    }
  } finally {
    progress.clear()
    // A part that fails does not cost the rows before it.
    if (flags.out !== undefined && run.rows.length > 0) {
      print(`\nWrote ${writeResults(run, flags.out).join(', ')}\n`)
    }
  }
  if (flags.json) console.log(JSON.stringify(run))
}

function requirePeers(): void {
  if (existsSync(new URL('peers/quickfix.js', import.meta.url))) return
  throw new InputError(
    '--peers needs a checkout of the source, since the package holds no other engine. ' +
      'Run "make bench" in a checkout, or leave out --peers to measure Cierzo alone.',
  )
}

function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true })
  } catch (error) {
    throw new InputError(`--out cannot be made: ${(error as Error).message}`)
  }
}
