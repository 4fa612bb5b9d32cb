import { statSync } from 'node:fs'
import { Argument, type Command, InvalidArgumentError, Option } from 'commander'
import type { BenchFlags } from '../../perf/bench.js'
import { PART_NAMES, type PartName } from '../../perf/part-names.js'
import { addResultCommands } from './bench-results.js'
import { examples } from './help.js'

const HELP = examples(
  'cierzo bench --quick',
  'cierzo bench fix half-peak --scratch /var/tmp --out results',
)

function between(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text)
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`)
  }
}

function seconds(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) >= 0.01 && Number(text) <= 30) return Number(text)
  throw new InvalidArgumentError('It must be a number from 0.01 to 30.')
}

function folder(path: string): string {
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return path
  throw new InvalidArgumentError('There is no such folder.')
}

export function addBenchCommand(program: Command): void {
  const bench = program
    .command('bench')
    .enablePositionalOptions()
    .description("measure the venue's speed and memory on this machine")
    .addArgument(new Argument('[parts...]', 'what to measure (default: all)').choices(PART_NAMES))
    .option('--quick', 'tiny sizes, to see that it works')
    .addOption(new Option('--full', 'longer runs, and more of them').conflicts('quick'))
    .option('--peers', 'measure other engines too; needs a checkout of the source')
    .option('--repeats <n>', 'measured runs of each contender', between(1, 100))
    .option('--seconds <n>', 'the length of a measured run', seconds)
    .option('--commands <n>', 'commands in a pass of the core', between(1000, 3_000_000))
    .option('--largest <n>', 'orders in the largest book or auction', between(10_000, 1_000_000))
    .option('--peak <n>', 'take this many orders a second as the peak', between(100, 10_000_000))
    .option('--scratch <dir>', 'where the venues write; it should be on a real disk', folder, '.')
    .option('--out <dir>', 'write the results there as JSON, HTML and hlog')
    .option('--json', 'print the result as one JSON object')
    .addHelpText('after', HELP)
    .action(async (parts: PartName[], flags: BenchFlags) => {
      const { runBench } = await import('../../perf/bench.js')
      await runBench(parts, flags, program.version())
    })
  addResultCommands(bench)
}
