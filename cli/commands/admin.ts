import type { Command } from 'commander'
import { examples } from './help.js'

export function addAdminCommand(program: Command): void {
  program
    .command('admin')
    .description('operate a running venue through its API')
    .argument('[command...]', 'see cierzo admin --help')
    .addHelpText('after', examples('cierzo admin --help', 'cierzo admin venue show'))
    // Its commands come from the API's routes, which load only now, and parse their own flags.
    .helpOption(false)
    .allowUnknownOption()
    .action(async (words: string[]) => {
      const { adminProgram } = await import('../admin/program.js')
      await adminProgram().parseAsync(words, { from: 'user' })
    })
}
