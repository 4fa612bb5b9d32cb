import { Argument, type Command } from 'commander'
import { REPORT_KINDS } from '../report/kinds.js'
import type { ReportFlags } from '../report/run.js'
import { examples } from './help.js'

export function addReportCommand(program: Command): void {
  program
    .command('report')
    .description('write reports and documents from a data directory')
    .addArgument(new Argument('<kind>', 'what to write').choices(Object.keys(REPORT_KINDS)))
    .requiredOption('--data <dir>', 'the data directory, which may be in use')
    .requiredOption('--from <date>', 'the first day, as 2027-01-12')
    .requiredOption('--to <date>', 'the last day')
    .requiredOption('--out <dir>', 'where the files go; it is made if need be')
    .option('--json', 'print one JSON object for each file')
    .addHelpText(
      'after',
      examples('cierzo report trades --data data --from 2027-01-11 --to 2027-01-17 --out reports'),
    )
    .action(async (kind: string, flags: ReportFlags) =>
      (await import('../report/run.js')).report(kind, flags),
    )
}
