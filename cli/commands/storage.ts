import type { Command } from 'commander'
import type { ArchiveFlags, StorageFlags } from '../storage.js'
import { examples } from './help.js'

export function addStorageCommands(program: Command): void {
  program
    .command('verify')
    .description('replay a journal, and check its checksums, events and snapshots')
    .requiredOption('--data <dir>', 'the data directory, which may be in use')
    .option('--json', 'print the result as one JSON object')
    .addHelpText('after', examples('cierzo verify --data /var/lib/cierzo'))
    .action(async (flags: StorageFlags) => (await import('../storage.js')).verify(flags))
  program
    .command('archive')
    .description('move old batches from the journal into compressed segments')
    .requiredOption('--data <dir>', 'the data directory, which may be in use')
    .option('--until <time>', 'only what is older than this Madrid time, as "2027-01-12 00:00"')
    .option('--json', 'print the result as one JSON object')
    .addHelpText(
      'after',
      examples('cierzo archive --data /var/lib/cierzo --until "2027-01-12 00:00"'),
    )
    .action(async (flags: ArchiveFlags) => (await import('../storage.js')).archive(flags))
}
