import type { Command } from 'commander'
import type { CompareFlags, ReportFlags } from '../../perf/results/commands.js'
import { examples } from './help.js'

const REPORT_HELP = examples(
  'cierzo bench report before/results.json',
  'cierzo bench report data 2027-01-12 --out tuesday',
)

const COMPARE_HELP = `
Exit status: 0 no regression, 1 a regression, 2 bad input, 3 not comparable.
${examples('cierzo bench compare before after --margin 15')}`

/** `bench` has an --out and a --json of its own, so these commands read its flags too. */
export function addResultCommands(bench: Command): void {
  bench
    .command('report')
    .description("write the latency report of a benchmark, or of a venue's day")
    .argument('<source>', "a result file or its directory, or a venue's data directory")
    .argument('[day]', "the venue's day in UTC, as YYYY-MM-DD (default: the latest)")
    .option('--out <dir>', 'where to write (default: beside the result file, or latency-DAY)')
    .option('--headline <row>', 'the row that headline.svg plots')
    .option('--json', 'print one JSON object for each file')
    .addHelpText('after', REPORT_HELP)
    .action(async (source: string, day: string | undefined, _: unknown, command: Command) => {
      const { runReport } = await import('../../perf/results/commands.js')
      await runReport(source, day, command.optsWithGlobals<ReportFlags>())
    })
  bench
    .command('compare')
    .description('fail if run B is worse than run A by more than a margin')
    .argument('<A>', 'the earlier result file, or its directory')
    .argument('<B>', 'the later one')
    .option('--margin <percent>', 'how much worse a figure may be', '10')
    .option('--json', 'print the result as one JSON object')
    .addHelpText('after', COMPARE_HELP)
    .action(async (a: string, b: string, _: unknown, command: Command) => {
      const { runCompare } = await import('../../perf/results/commands.js')
      process.exitCode = runCompare(a, b, command.optsWithGlobals<CompareFlags>())
    })
}
