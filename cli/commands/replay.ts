import type { Command } from 'commander'
import type { ReplayFlags } from '../replay/run.js'
import { examples, samplePath } from './help.js'

const HELP = `
The file is CSV or .xlsx, with the columns time, agent, id, product, side,
quantity and price, and optionally action, type, validity, peak, step, ref,
confirm and group. Here is one to try:
  ${samplePath('orders.csv')}
${examples(
  'cierzo replay orders.csv',
  'cierzo replay orders.csv --until "2027-02-09 12:00" --data market --json',
)}`

export function addReplayCommand(program: Command): void {
  program
    .command('replay')
    .description('run a file of orders through the market, and print what happens')
    .argument('<file>', 'the order file')
    .option('--config <file>', "use a venue's settings and agents (default: the sandbox's)")
    .option('--data <dir>', 'keep the market in this data directory')
    .option('--until <time>', "stop at this Madrid time (default: the end of the last row's day)")
    .option('--json', 'print one JSON object for each event')
    .addHelpText('after', HELP)
    .action(async (file: string, flags: ReplayFlags) => {
      const { runReplay } = await import('../replay/run.js')
      await runReplay(file, flags)
    })
}
