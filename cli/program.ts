import { createRequire } from 'node:module'
import { Command } from 'commander'
import { addAdminCommand } from './commands/admin.js'
import { addBackupCommand } from './commands/backup.js'
import { addBenchCommand } from './commands/bench.js'
import { addInitCommand } from './commands/init.js'
import { addProductsCommand } from './commands/products.js'
import { addReportCommand } from './commands/report.js'
import { addStorageCommands } from './commands/storage.js'
import { addServeCommands } from './commands/serve.js'
import { addAuctionCommand } from './commands/auction.js'
import { addReplayCommand } from './commands/replay.js'
import { examples, outputError } from './commands/help.js'

const { version } = createRequire(import.meta.url)('../../package.json') as { version: string }

/**
 * Each command declares its flags in `commands/` and imports its work only when it runs, so that
 * an offline command never loads the servers.
 */
export function createProgram(): Command {
  const program = new Command('cierzo')
    .description('An exchange for natural gas and LNG')
    .version(version)
    // Otherwise a command's own --version would be taken for this one.
    .enablePositionalOptions()
    .addHelpText('after', examples('cierzo demo', 'cierzo replay --help'))
    .configureOutput({ outputError })
    .exitOverride()
  addServeCommands(program)
  addInitCommand(program)
  addAdminCommand(program)
  addBackupCommand(program)
  addProductsCommand(program)
  addAuctionCommand(program)
  addReplayCommand(program)
  addReportCommand(program)
  addStorageCommands(program)
  addBenchCommand(program)
  return program
}
