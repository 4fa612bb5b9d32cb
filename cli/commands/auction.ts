import { Option, type Command } from 'commander'
import { AUCTION_METHODS } from '../../core/auction/model.js'
import type { AuctionFlags } from '../auction/flags.js'
import { examples, samplePath } from './help.js'

const HELP = `
The file is CSV or .xlsx with the columns side, quantity and price, and
optionally id and type (simple or aon). Earlier rows are earlier orders. Try:
  ${samplePath('auction-book.csv')}
${examples(
  'cierzo auction auction-book.csv --lot 10 --plot curves.svg',
  'cierzo auction auction-book.csv --method symmetric --reference 30.25 --json',
)}`

export function addAuctionCommand(program: Command): void {
  program
    .command('auction')
    .description('clear one auction book, and explain the result')
    .argument('<file>', 'the book')
    .addOption(
      new Option('--method <name>', 'how the price is set')
        .choices(AUCTION_METHODS)
        .default('mibgas'),
    )
    .option('--lot <n>', 'every quantity is a multiple of this', '1')
    .option('--tick <price>', 'every price is a multiple of this', '0.01')
    .option('--reference <price>', 'the last or reference price, for the symmetric method')
    .option('--plot <file.svg>', 'draw both curves and their crossing')
    .option('--json', 'print the result as one JSON object')
    .addHelpText('after', HELP)
    .action(async (file: string, flags: AuctionFlags) => {
      const { runAuction } = await import('../auction/run.js')
      await runAuction(file, flags)
    })
}
