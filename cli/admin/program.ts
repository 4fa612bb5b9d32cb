import { Command } from 'commander'
import type { Route } from '../../gateway/api/route.js'
import { ROUTES } from '../../gateway/api/routes.js'
import { examples, outputError } from '../commands/help.js'
import { addInputFlags } from './flags.js'
import { groupHelp, routeHelp } from './help.js'
import { type AdminOptions, runRoute } from './run.js'
import { addTargetFlags } from './target.js'

type RunRoute = typeof runRoute

function addRoute(group: Command, name: string, route: Route, run: RunRoute): void {
  const command = group.command(name).description(route.summary)
  if (route.imports) command.argument('<file>', 'CSV or .xlsx: all of its rows are taken, or none')
  const input = addInputFlags(command, route)
  if (route.file) command.option('--out <file>', 'where to save it; under its own name if left out')
  command.addHelpText('after', () => routeHelp(route))
  command.action(() =>
    run(route, input, route.imports ? command.args[0] : undefined, {
      ...group.optsWithGlobals<AdminOptions>(),
      ...(route.file && { out: command.opts().out }),
    }),
  )
}

/** Every command is two words: a group, and what to do in it. */
function addGroup(program: Command, word: string, run: RunRoute): void {
  const routes = ROUTES.filter(({ command }) => command.startsWith(`${word} `))
  const names = routes.map(({ command }) => command.slice(word.length + 1))
  const group = program.command(word).description(names.join(', '))
  group.addHelpText('after', () => groupHelp(routes))
  for (const [index, route] of routes.entries()) addRoute(group, names[index], route, run)
}

/** `cierzo admin`: a command for every route of the API. */
export function adminProgram(run = runRoute): Command {
  const program = new Command('cierzo admin')
    .description('Operate a running venue through its API')
    .configureOutput({ outputError })
    .exitOverride()
    .configureHelp({ showGlobalOptions: true, sortSubcommands: true })
    .addHelpText('after', examples('cierzo admin venue show', 'cierzo admin clock advance --help'))
  addTargetFlags(program)
  program.option('--idempotency-key <key>', 'repeat a request that may have taken effect')
  program.option('--json', "print the API's answer, or its refusal, as one line of JSON")
  const groups = new Set(ROUTES.map(({ command }) => command.split(' ')[0]))
  for (const word of groups) addGroup(program, word, run)
  return program
}
