import { type Command, Option } from 'commander'
import { ROLES } from '../../gateway/access.js'
import type { InitOptions } from '../init/run.js'
import { examples } from './help.js'

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value]
}

export function addInitCommand(program: Command): void {
  program
    .command('init')
    .description("make a real market's configuration and certificates, or a further login")
    .argument('<dir>', "the market's directory; no file in it is ever overwritten")
    .addOption(
      new Option('--host-name <name>', 'a name or address that clients will use; repeatable')
        .argParser(collect)
        .conflicts(['login', 'serverCertificate']),
    )
    .addOption(
      new Option(
        '--server-certificate',
        "make only the venue's certificate, for its hostNames",
      ).conflicts('login'),
    )
    .addOption(
      new Option(
        '--client-certificate <login>',
        'make only a certificate, for "cierzo admin logins create"',
      ).conflicts(['login', 'serverCertificate', 'hostName']),
    )
    .option('--login <name>', 'make only a login for the configuration, and print its entry')
    .addOption(new Option('--role <role>', "the login's role (default: agent)").choices(ROLES))
    .option('--agent <name>', 'an agent that the login acts for; repeatable', collect)
    .option('--read-only', 'the login sees what its agents do, and changes nothing')
    .option('--password-only', 'the login needs no certificate')
    .option('--json', 'print the result as one JSON object, password included')
    .addHelpText(
      'after',
      examples(
        'cierzo init market --host-name gas.example.com',
        'cierzo init market --client-certificate alfa-1',
        'cierzo init market --login alfa-2 --agent ALFA >> market/market.yaml',
      ),
    )
    .action(async (directory: string, options: InitOptions) => {
      const { init } = await import('../init/run.js')
      await init(directory, options)
    })
}
