import { statSync } from 'node:fs'
import { Argument, Command, InvalidArgumentError } from 'commander'
import { addResultCommands } from '../cli/commands/bench-results.js'
import { compareCore, type CoreOptions } from './core/compare.js'
import { compareRoundTrips, compareThroughput, type FixOptions } from './fix/compare.js'
import type { Comparison } from './measurement.js'
import { comparisonJson, describeMachine, formatComparison } from './report.js'
import { exchangeCore, exchangeCoreSpot } from './workloads/exchange-core.js'
import { liquibook } from './workloads/liquibook.js'

type Options = CoreOptions & FixOptions & { readonly json?: boolean }

const PARTS: Record<string, (options: Options) => Promise<Comparison>> = {
  'exchange-core': (options) => compareCore('exchange-core', exchangeCore, options),
  spot: (options) => compareCore('Spot exchange-core', exchangeCoreSpot, options),
  liquibook: (options) => compareCore('liquibook', liquibook, options),
  fix: compareThroughput,
  'round-trip': compareRoundTrips,
}

export function benchCommand(): Command {
  const parts = new Argument('[parts...]', 'what to measure (default: all)')
  // The FIX sizes' bounds keep each of the two agents within its limit of open orders.
  const bench = new Command('bench')
    .description('Measure Cierzo beside its peers')
    .addArgument(parts.choices(Object.keys(PARTS)))
    .option('--repeats <n>', 'measured runs of each contender', between(1, 1000), 3)
    .option('--commands <n>', 'commands in a run of the core', between(1, 5_000_000), 300_000)
    .option('--orders <n>', 'orders in a pipelined FIX run', between(1, 300_000), 80_000)
    .option('--window <n>', 'pipelined orders in flight', between(1, 10_000), 2000)
    .option('--round-trips <n>', 'orders sent one at a time', between(1, 100_000), 2000)
    .option('--warm-up <n>', 'FIX orders sent before measuring', between(0, 50_000), 20_000)
    .option('--data <dir>', 'where the venues write; it should be on a real disk', folder, '.')
    .option('--json', 'print a line of JSON for each part')
    .action(runBench)
  addResultCommands(bench)
  return bench
}

async function runBench(parts: string[], options: Options): Promise<void> {
  const machine = describeMachine()
  if (!options.json) console.log(machine)
  for (const part of parts.length > 0 ? parts : Object.keys(PARTS)) {
    const comparison = await PARTS[part](options)
    if (options.json) console.log(JSON.stringify({ part, machine, ...comparisonJson(comparison) }))
    else process.stdout.write(`\n${formatComparison(comparison)}`)
  }
}

function between(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text)
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`)
  }
}

function folder(path: string): string {
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return path
  throw new InvalidArgumentError('There is no such folder.')
}
