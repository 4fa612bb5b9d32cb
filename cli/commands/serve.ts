import { type Command, InvalidArgumentError, Option } from 'commander'
import type { ServeOptions } from '../serve/plan.js'
import { examples } from './help.js'

const MAX_SPEED = 100_000

function port(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text)
  throw new InvalidArgumentError('A port is a whole number from 0 to 65535.')
}

function speed(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) > 0 && Number(text) <= MAX_SPEED) return Number(text)
  throw new InvalidArgumentError(`A speed is a number above 0, and at most ${MAX_SPEED}.`)
}

function withPorts(command: Command): Command {
  return command
    .option('--fix-port <n>', 'FIX port; 0 picks a free one (default: 9878)', port)
    .option('--ws-port <n>', 'WebSocket port; 0 picks a free one (default: 9879)', port)
    .option('--http-port <n>', 'HTTP port; 0 picks a free one (default: 8080)', port)
}

export function addServeCommands(program: Command): void {
  withPorts(program.command('serve'))
    .description('run the venue')
    .option('--sandbox', 'admit anyone, on loopback only, for testing trading programs')
    .option('--config <file>', "the venue's configuration")
    .option(
      '--data <dir>',
      'where the journal lives (default: data/ beside the configuration; a sandbox keeps nothing)',
    )
    .addOption(
      new Option('--durability <mode>', 'answer once the disk, or the system, has the journal')
        .choices(['disk', 'os'])
        .default('disk'),
    )
    .option('--follower', 'serve readers from a copy of a cluster, and never take over')
    .option('--at <time>', 'sandbox: start the market clock at this Madrid time')
    .option('--speed <n>', 'sandbox: run the market clock this many times faster', speed)
    .option('--bots', 'sandbox: add simulated traders')
    .option('--json', 'print one JSON object once the venue listens')
    .addHelpText(
      'after',
      examples(
        'cierzo serve --sandbox --bots --at "2027-01-12 10:00"',
        'cierzo serve --config market/market.yaml',
      ),
    )
    .action(async (options: ServeOptions) => {
      const { serve } = await import('../serve.js')
      await serve(options)
    })

  withPorts(program.command('demo'))
    .description('run a fresh sandbox with simulated traders, and show its trades')
    .addHelpText('after', examples('cierzo demo --fix-port 19878'))
    .action(async (options: Partial<ServeOptions>) => {
      const { demo } = await import('../demo.js')
      await demo(options)
    })
}
