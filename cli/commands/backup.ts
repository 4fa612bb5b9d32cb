import type { Command } from 'commander'
import type { BackupOptions } from '../backup.js'
import { examples } from './help.js'

export function addBackupCommand(program: Command): void {
  program
    .command('backup')
    .description("copy a venue's data directory, even while it runs")
    .requiredOption('--data <dir>', "the venue's data directory")
    .requiredOption('--out <dir>', 'the copy; it must not exist yet')
    .option('--json', 'print the result as one JSON object')
    .addHelpText(
      'after',
      examples('cierzo backup --data /var/lib/cierzo --out /srv/backups/2027-01-12'),
    )
    .action(async (options: BackupOptions) => {
      const { backup } = await import('../backup.js')
      await backup(options)
    })
}
