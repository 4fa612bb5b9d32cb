import { Command } from 'commander'
import { fieldsOf } from '../../gateway/api/input.js'
import type { Route } from '../../gateway/api/route.js'
import { ROUTES } from '../../gateway/api/routes.js'
import { rowSchema } from '../../gateway/api/upload/read-upload.js'
import { examples } from '../commands/help.js'
import { addInputFlags, exampleArguments, exampleTable } from './flags.js'
import { type AdminOptions, runRoute } from './run.js'
import { addTargetFlags } from './target.js'

function columnsHelp(route: Route): string[] {
  const row = rowSchema(route)
  const columns = [...fieldsOf(row)].map(([name, { description }]) => {
    const notes = [description, row.required?.includes(name) && 'required'].filter(Boolean)
    return `  ${name.padEnd(22)} ${notes.join('; ')}`.trimEnd()
  })
  const sample = exampleTable(route).map((line) => `  ${line}`)
  return ['', 'where rows.csv holds:', ...sample, '', 'Columns:', ...columns]
}

function exampleOf(route: Route): string {
  return `cierzo admin ${[route.command, ...exampleArguments(route)].join(' ')}`
}

function helpOf(route: Route): string {
  const { roles, method, path } = route
  return [
    `\nOpen to: ${roles === 'public' ? 'anyone' : roles.join(', ')}. It calls ${method} ${path}.`,
    examples(exampleOf(route)),
    ...(route.imports ? columnsHelp(route) : []),
  ].join('\n')
}

function childOf(parent: Command, word: string): Command {
  return parent.commands.find((child) => child.name() === word) ?? parent.command(word)
}

function addRoute(program: Command, route: Route, run: typeof runRoute): void {
  const command = route.command.split(' ').reduce(childOf, program).description(route.summary)
  if (route.imports) command.argument('<file>', 'a CSV file: all of its rows are taken, or none')
  const input = addInputFlags(command, route)
  if (route.file) command.option('--out <file>', 'where to save it; under its own name if left out')
  command.addHelpText('after', () => helpOf(route))
  command.action(() =>
    run(route, input, route.imports ? command.args[0] : undefined, {
      ...program.opts<AdminOptions>(),
      ...(route.file && { out: command.opts().out }),
    }),
  )
}

function describeGroups({ commands }: Command, above = ''): void {
  for (const group of commands) {
    const words = `${above}${group.name()} `
    if (group.description() === '') {
      group.description(group.commands.map((child) => child.name()).join(', '))
      const [first] = ROUTES.filter(({ command }) => command.startsWith(words))
      group.addHelpText('after', () => examples(exampleOf(first)))
    }
    describeGroups(group, words)
  }
}

/** `cierzo admin`: a command for every route of the API. */
export function adminProgram(run = runRoute): Command {
  const program = new Command('cierzo admin')
    .description('Operate a running venue through its API')
    .exitOverride()
    .configureHelp({ showGlobalOptions: true, sortSubcommands: true })
    .addHelpText('after', examples('cierzo admin venue show', 'cierzo admin clock advance --help'))
  addTargetFlags(program)
  program.option('--idempotency-key <key>', 'repeat a request that may have taken effect')
  program.option('--json', "print the API's answer, or its refusal, as one line of JSON")
  for (const route of ROUTES) addRoute(program, route, run)
  describeGroups(program)
  return program
}
